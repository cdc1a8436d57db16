/** The key in what someone pasted, which may be a header, a line of a .env file or a whole command. */
export function keyIn(pasted: string): string | undefined {
  const visible = pasted.replace(/\p{Cf}/gu, "");
  return /\btw_[\w-]+/.exec(visible)?.[0];
}
