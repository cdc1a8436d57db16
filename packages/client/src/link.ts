// What a stream needs of a WebSocket. Node and browsers each have their own `dial`.
import { TickwellError } from "./error.ts";

export interface Link {
  send(text: string): void;
  /** Ends it at once, even if the other side is gone. */
  drop(): void;
}

interface LinkEvents {
  onText(text: string): void;
  /** Only the first call counts. */
  onEnd(error: TickwellError): void;
}

export type Dial = (url: string, events: LinkEvents) => Link;

export function brokenLink(wasOpen: boolean): TickwellError {
  const detail = wasOpen
    ? "The stream's connection broke."
    : "The stream could not be opened. The key may have all its streams open, or a proxy may not pass WebSockets.";
  return new TickwellError({ status: 0, code: "unreachable", detail });
}
