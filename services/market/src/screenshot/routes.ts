import { randomUUID } from "node:crypto";
import { open, unlink } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import multipart from "@fastify/multipart";
import { RefusalError } from "@tickwell/core/errors";
import { field, type Plugin, type Request, type RouteSchema } from "@tickwell/core/http";
import { Turns } from "@tickwell/core/turns";
import { Type } from "typebox";
import { Chart, NewAnalysis } from "../analysis/schemas.ts";
import type { Desk } from "../desk.ts";
import { ownerOf } from "../http/callers.ts";
import { invalid, type Query, readChoice, readInterval, readText } from "../http/input.ts";
import { byCaller, INTERVAL } from "../http/schemas.ts";
import { MARKS } from "./numbers.ts";
import { MAX_PICTURES_HELD } from "./reader.ts";
import { MAX_IMAGE_BYTES, MAX_IMAGE_PIXELS } from "./reading.ts";

const MEGABYTES = MAX_IMAGE_BYTES / 2 ** 20;
/** Room for the form around the file. */
const MAX_BODY_BYTES = MAX_IMAGE_BYTES + 64 * 1024;
const TOO_LARGE = `Send an image of at most ${MEGABYTES} MB.`;
const HOW = "Send the image as the field `file` of a multipart form, as in curl -F file=@chart.png.";

const FOR_EACH_CALLER = {
  ...{ running: 2, waiting: 10, waitMs: 20_000 },
  refusal: () => new RefusalError("rate_limited", "Your other screenshots are still being read. Wait for them.", 5),
};
/** Each holds a file on disk. */
const FOR_THE_NODE = {
  ...{ running: MAX_PICTURES_HELD, waiting: 20, waitMs: 20_000 },
  refusal: () => new RefusalError("overloaded", "This node is busy with other screenshots. Try again shortly.", 5),
};

const SCREENSHOT = {
  ...byCaller("Analysis"),
  summary: "Analyse a chart's screenshot",
  description:
    "Reads the price axis and the candles from the picture, and analyses them as a market's. The picture is not kept.",
  reads: {
    body: Type.Object({
      file: field.text(`A PNG, JPEG or WebP of up to ${MEGABYTES} MB and ${MAX_IMAGE_PIXELS / 1e6} million pixels.`),
      timeframe: Type.Optional(INTERVAL),
      axis_mark: Type.Optional(
        field.choice(
          MARKS,
          "What the mark in a label such as `2,400` or `1.250` is, if nothing else on the axis shows it.",
        ),
      ),
    }),
    bodyType: "multipart/form-data",
  },
  errors: [...byCaller("Analysis").errors, "too_large", "unreadable"],
  response: {
    200: Type.Object({
      ...NewAnalysis.properties,
      timeframe_inferred: Chart.properties.timeframe,
      chart: Chart,
    }),
  },
} satisfies RouteSchema;

export const screenshotRoutes: Plugin<Desk> = async (app, { worker, clock }) => {
  const [callers, node] = [new Turns(clock, () => FOR_EACH_CALLER), new Turns(clock, () => FOR_THE_NODE)];
  app.removeAllContentTypeParsers();
  app.addContentTypeParser("*", (_request, _body, done) => done(invalid(HOW)));
  await app.register(multipart, { limits: { fileSize: MAX_IMAGE_BYTES, files: 1, fields: 10, fieldSize: 1000 } });

  app.post("/analyze/screenshot", { schema: SCREENSHOT }, async (request, reply) => {
    const owner = ownerOf(request);
    // Or a refusal would wait for the rest of a large upload.
    reply.header("Connection", "close");
    if (Number(request.headers["content-length"]) > MAX_BODY_BYTES) throw new RefusalError("too_large", TOO_LARGE);
    using _own = await callers.take(owner);
    using _shared = await node.take("screenshots");
    const path = join(tmpdir(), `tickwell-chart-${randomUUID()}`);
    await using _file = { [Symbol.asyncDispose]: () => unlink(path).catch(() => {}) };
    const fields = await receive(request, path);
    const timeframe = readText("timeframe", fields.timeframe);
    const mark = readChoice("axis_mark", fields.axis_mark, MARKS);
    const interval = timeframe === undefined ? undefined : readInterval(timeframe, "timeframe");

    const json = await worker.analysePicture({ owner, path, interval, mark });
    return reply.type("application/json; charset=utf-8").send(Buffer.from(json) as never);
  });
};

/** Saves the form's file, and returns its other fields. */
async function receive(request: Request, path: string): Promise<Query> {
  // Opened first, or a form that fails at once could leave the file to be made after it was removed.
  await using file = await open(path, "wx", 0o600);
  const fields = new Map<string, unknown>();
  let hasFile = false;
  try {
    for await (const part of request.parts()) {
      if (part.type === "field") {
        fields.set(part.fieldname, part.value);
        continue;
      }
      if (part.fieldname !== "file") throw invalid(HOW);
      part.file.once("limit", () => part.file.destroy(new RefusalError("too_large", TOO_LARGE)));
      await pipeline(part.file, file.createWriteStream());
      if (part.file.truncated) throw new RefusalError("too_large", TOO_LARGE);
      hasFile = true;
    }
  } catch (error) {
    // A fault of the disk is ours, and has a system call. The rest are the form's.
    if (error instanceof RefusalError || Object(error).syscall === "write") throw error;
    throw invalid(`The form is broken off or malformed, or has more than one file. ${HOW}`);
  }
  if (!hasFile) throw invalid(HOW);
  return Object.fromEntries(fields);
}
