// For a few bytes, a loop is cheaper than a call into Node. Both return the size that they wrote.

const ZERO = 48;

export function writeShortText(bytes: Buffer, start: number, text: string): number {
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code > 127) return bytes.write(text, start);
    bytes[start + index] = code;
  }
  return text.length;
}

export function writeDigits(bytes: Buffer, start: number, whole: number): number {
  let size = 1;
  for (let limit = 10; whole >= limit; limit *= 10) size++;
  for (let place = size - 1, rest = whole; place >= 0; place--) {
    const next = Math.floor(rest / 10);
    bytes[start + place] = ZERO + rest - 10 * next;
    rest = next;
  }
  return size;
}
