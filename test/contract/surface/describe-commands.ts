// Prints every command, as JSON. It loads the real program, and steps in where that would read its arguments.
import { createRequire } from "node:module";
import type { Command as Commander } from "../../../packages/cli/node_modules/commander/typings/index.d.ts";
import type { CommandLine, Input } from "./commands.ts";

const MAIN = new URL("../../../packages/cli/src/main.ts", import.meta.url);
const { Command }: { Command: typeof Commander } = createRequire(MAIN)("commander");

function describe(command: Commander, path: string, into: CommandLine): CommandLine {
  const helper = command.createHelp();
  const flags = helper.visibleOptions(command).flatMap((option) => {
    const value = option.variadic ? "many" : option.isBoolean() || option.negate ? "none" : "one";
    const input: Input = { value, required: option.mandatory, choices: option.argChoices };
    return [option.short, option.long].flatMap((flag) => (flag ? [[flag, input]] : []));
  });
  // By position, since a script never types an argument's name.
  const positions = command.registeredArguments.map(({ variadic, required, argChoices }, n) => [
    `argument ${n + 1}`,
    { value: variadic ? "many" : "one", required, choices: argChoices } satisfies Input,
  ]);
  into.commands[path] = Object.fromEntries([...positions, ...flags]);

  into.help += `$ ${path} --help\n`;
  command.configureOutput({
    writeOut: (text) => {
      into.help += text;
    },
    getOutHasColors: () => false,
  });
  command.outputHelp();
  into.help += "\n";

  for (const child of command.commands)
    for (const name of [child.name(), ...child.aliases()]) describe(child, `${path} ${name}`, into);
  return into;
}

Command.prototype.parseAsync = async function () {
  console.log(JSON.stringify(describe(this, this.name(), { help: "", commands: {} })));
  return this;
};
await import(MAIN.href);
