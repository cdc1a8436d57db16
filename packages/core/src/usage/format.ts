// The format of a spool segment, which is also a queue message's payload. docs/metering.md describes it.
// Stored segments must keep opening: change the meaning of nothing here without a new VERSION.

export const MAGIC = "TWSP";
export const VERSION = 2;
export const OLDEST_VERSION = 1;
export const PREAMBLE_BYTES = MAGIC.length + 1;

/** A frame starts with its payload's length and CRC-32. It is written whole, with one system call. */
export const FRAME_HEADER_BYTES = 8;

/** The first byte of each entry in a frame. */
export const TAG = {
  time: 1,
  /** Version 1 wrote a key's id as text. */
  newTextCaller: 2,
  caller: 3,
  newQuote: 4,
  refusals: 5,
  newCaller: 6,
  /** A new caller at the address of the one before. */
  newNeighbour: 7,
  /** Plus any FLAG. */
  price: 0x80,
} as const;

export const FLAG = {
  udp: 1,
  batch: 2,
  /** A further price of the same request. */
  continues: 4,
  uncached: 8,
  /** A latency follows. */
  waited: 16,
  /** Either one makes the request a minute of a stream. */
  websocket: 32,
  sse: 64,
  /** Both together make it a request for market data. */
  market: 96,
} as const;

/** Request ids give a row's index 20 bits. */
export const MAX_ROWS = 2 ** 20;
