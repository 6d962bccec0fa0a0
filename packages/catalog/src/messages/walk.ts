import type { Message, MessageNode } from '@isoform/message-format';

/** Visits every node in the order of the source. `parent` is the nearest argument with branches around it. */
export function walk(
  message: Message,
  visit: (node: MessageNode, parent?: MessageNode) => void,
  parent?: MessageNode,
): void {
  for (const node of message) {
    visit(node, parent);
    if (node.type === 'tag') walk(node.message, visit, parent);
    else if ('branches' in node) for (const branch of node.branches) walk(branch.message, visit, node);
  }
}

export function someNode(message: Message, test: (node: MessageNode) => boolean): boolean {
  let found = false;
  walk(message, (node) => {
    found ||= test(node);
  });
  return found;
}
