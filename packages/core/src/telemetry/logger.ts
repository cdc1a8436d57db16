import { type DestinationStream, type Logger, pino } from "pino";
import { codeOf, messageOf } from "../errors/index.ts";

export type { Logger };

export function createLogger(level: string, destination?: DestinationStream): Logger {
  return pino(
    {
      level,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      // Drivers hang whole clients and commands on their errors, passwords included. Only these parts are safe.
      serializers: {
        err: (error: unknown) => ({
          message: messageOf(error),
          code: codeOf(error),
          stack: error instanceof Error ? error.stack : undefined,
        }),
      },
    },
    destination,
  );
}
