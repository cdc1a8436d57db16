import ipaddr from "ipaddr.js";

// Linux's sockaddr_in and sockaddr_in6: the family, the port in network order, then the address.
const AF_INET = 2;
const AF_INET6 = 10;
export const SOCKADDR_BYTES = 28;
export const SOCKADDR_WORDS = SOCKADDR_BYTES / 4;

export function encodeSockaddr(host: string, port: number): Buffer {
  const address = ipaddr.parse(host);
  const isV4 = address.kind() === "ipv4";
  const bytes = Buffer.alloc(SOCKADDR_BYTES);
  bytes.writeUInt16LE(isV4 ? AF_INET : AF_INET6, 0);
  bytes.writeUInt16BE(port, 2);
  bytes.set(address.toByteArray(), isV4 ? 4 : 8);
  return bytes;
}

/** Callers come back, so the last few addresses are remembered: one per slot, chosen by the last byte. */
const recent = new Array<{ bits: number; text: string } | undefined>(256).fill(undefined);

export function addressAt(bytes: Buffer, offset: number): string {
  if (bytes[offset] !== AF_INET) return ipaddr.fromByteArray([...bytes.subarray(offset + 8, offset + 24)]).toString();
  const bits = bytes.readInt32BE(offset + 4);
  let entry = recent[bits & 255];
  if (entry?.bits !== bits) {
    entry = { bits, text: `${bits >>> 24}.${(bits >>> 16) & 255}.${(bits >>> 8) & 255}.${bits & 255}` };
    recent[bits & 255] = entry;
  }
  return entry.text;
}
