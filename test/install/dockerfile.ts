import { cpSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { delimiter, join, matchesGlob, relative } from "node:path";
import { scratchFolder } from "@tickwell/testing";
import { SYSTEM_PATH, shell } from "./outside.ts";

/** A stage of a build. A folder stands for its file system, and this Node for the base image's. */
export interface Image {
  root: string;
  workdir: string;
  env: Record<string, string>;
  user: string;
  entrypoint: string[];
  healthcheck: string[];
}

/** Carries out the Dockerfile in `context` without Docker. It refuses any instruction that it does not know. */
export async function buildImage(context: string): Promise<Image> {
  const stages = new Map<string, Image>();
  let image: Image | undefined;
  for (const line of linesOf(join(context, "Dockerfile"))) {
    const [instruction, ...words] = line.split(/\s+/);
    if (instruction === "FROM") {
      image = baseImage(words[0] ?? "");
      stages.set(words[2] ?? "", image);
    } else if (!image) {
      throw new Error(`${instruction} comes before FROM.`);
    } else if (instruction === "WORKDIR") {
      image.workdir = join(image.root, words[0] ?? "");
      mkdirSync(image.workdir, { recursive: true });
    } else if (instruction === "COPY") {
      const stage = stages.get(words[0]?.replace("--from=", "") ?? "");
      const [from = "", to = ""] = words.slice(-2);
      const filter = (path: string): boolean => stage !== undefined || isSent(context, relative(context, path));
      const target = join(to.startsWith("/") ? image.root : image.workdir, to);
      cpSync(join(stage?.root ?? context, from), target, { recursive: true, verbatimSymlinks: true, filter });
    } else if (instruction === "RUN") {
      // Only root may give a folder away, and the container's user is played by whoever runs the test.
      const command = inside(image, words.join(" ")).replace(/-o \d+ -g \d+ /, "");
      await shell(command, image.workdir, image.env);
    } else if (instruction === "ENV") {
      for (const [name = "", value = ""] of words.map((word) => word.split("=")))
        image.env[name] = inside(image, value);
    } else if (instruction === "USER") {
      image.user = words[0] ?? "";
    } else if (instruction === "ENTRYPOINT" || instruction === "HEALTHCHECK") {
      const stage = image;
      const command = JSON.parse(line.slice(line.indexOf("["))).map((word: string) => inside(stage, word));
      image[instruction === "ENTRYPOINT" ? "entrypoint" : "healthcheck"] = command;
    } else if (!["CMD", "EXPOSE", "VOLUME"].includes(instruction ?? "")) {
      throw new Error(`Teach this test the instruction ${instruction}.`);
    }
  }
  if (!image) throw new Error("The Dockerfile is empty.");
  return image;
}

function baseImage(name: string): Image {
  if (!name.startsWith(`node:${Number.parseInt(process.versions.node, 10)}`)) throw new Error(`Cannot play ${name}.`);
  const root = scratchFolder();
  const bin = join(root, "usr/local/bin");
  mkdirSync(bin, { recursive: true });
  symlinkSync(process.execPath, join(bin, "node"));
  return {
    root,
    workdir: root,
    env: { PATH: bin + delimiter + SYSTEM_PATH },
    user: "0",
    entrypoint: [],
    healthcheck: [],
  };
}

/** Moves each absolute path into the image's folder. */
function inside({ root }: Image, text: string): string {
  return text.replaceAll(/(?<=^|\s)\//g, `${root}/`);
}

function linesOf(file: string): string[] {
  const lines = readFileSync(file, "utf8").replaceAll("\\\n", "").split("\n");
  return lines.filter((line) => line.trim() !== "" && !line.startsWith("#"));
}

/** The last rule of .dockerignore to match decides. A folder that is left out is not entered. */
function isSent(context: string, path: string): boolean {
  const matches = (rule: string): boolean =>
    rule === "*" ? path !== "" && !path.includes("/") : matchesGlob(path, rule.replace(/^!/, ""));
  return linesOf(join(context, ".dockerignore")).findLast(matches)?.startsWith("!") ?? true;
}
