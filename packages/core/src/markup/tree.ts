import type { DefaultTreeAdapterTypes as Tree } from "parse5";

export type Node = Tree.Node;

/** Elements whose text no reader sees. */
export const UNSEEN = ["head", "style", "title"];

export const childrenOf = (node: Node): Node[] => ("childNodes" in node ? node.childNodes : []);

export function attributeOf(node: Node, name: string): string | undefined {
  return "attrs" in node ? node.attrs.find((attribute) => attribute.name === name)?.value : undefined;
}

/** In the order of the document, and without recursion, so that any depth can be measured. */
export function* walk(root: Node): Generator<{ node: Node; depth: number }> {
  const waiting = [{ node: root, depth: 0 }];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    yield next;
    for (const node of childrenOf(next.node).toReversed()) waiting.push({ node, depth: next.depth + 1 });
  }
}
