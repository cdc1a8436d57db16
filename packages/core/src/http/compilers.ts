// What Fastify does with a route's schemas.
import AjvCompiler from "@fastify/ajv-compiler";
import type { FastifySchemaCompiler, FastifyServerOptions } from "fastify";

type Factory = NonNullable<FastifyServerOptions["schemaController"]>["compilersFactory"];
type Compile = FastifySchemaCompiler<unknown>;
type Validate = ReturnType<Compile>;

/** Compiles each validator for its route's first request, so that a node's start pays for none. */
function buildValidator(...settings: Parameters<ReturnType<typeof AjvCompiler>>): Compile {
  let compile: Compile | undefined;
  return (route) => {
    let validate: Validate | undefined;
    const lazy: Validate = (data) => {
      compile ??= AjvCompiler()(...settings) as unknown as Compile;
      validate ??= compile(route);
      const isValid = validate(data);
      lazy.errors = validate.errors;
      return isValid;
    };
    return lazy;
  };
}

/** Response schemas describe answers. They must never drop or coerce a field of one. */
const buildSerializer = () => () => JSON.stringify;

// Fastify declares these as Ajv's own types, though it calls them as they are written here.
export const compilersFactory = { buildValidator, buildSerializer } as unknown as Factory;
