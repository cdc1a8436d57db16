import { domainToASCII } from "node:url";

const ADDRESS = /^([\w.!#$%&'*+/=?^`{|}~-]+)@([\p{L}\p{M}\p{N}._-]+)$/u;
/** At four bytes each, this many characters stay within the 75 of one encoded word. */
const WORD = /.{1,11}/gu;

/** The address in 7-bit ASCII, which is all that SES takes. Undefined if it has no such form, or is not one address. */
export function asciiAddress(address: string): string | undefined {
  const [, mailbox, domain = ""] = ADDRESS.exec(address.trim()) ?? [];
  const asciiDomain = domainToASCII(domain).replace(/\.$/, "");
  return mailbox && asciiDomain ? `${mailbox}@${asciiDomain}` : undefined;
}

/** A placeholder. Mail to it would bounce, and SES suspends accounts that bounce. */
export function isPlaceholder(address: string): boolean {
  return /[.@]invalid$/.test(address);
}

/** `Name <address>` as a header needs it: the name quoted, or encoded if it is not ASCII (RFC 2047). */
export function senderHeader(from: string): string {
  const [, typed = "", address] = /^(.*)<(.+)>$/.exec(from) ?? [];
  const name = typed.trim().replace(/^"(.*)"$/, "$1");
  if (!name) return address ?? from;
  if (/^[ -~]+$/.test(name)) return `"${name.replace(/\\?(["\\])/g, "\\$1")}" <${address}>`;
  return `${name.replace(WORD, (word) => `=?UTF-8?B?${Buffer.from(word).toString("base64")}?= `)}<${address}>`;
}
