// Finds where JavaScript's matcher would give another result than Java's for the same tree.
import { canBeEmpty, canFallShort, lengthOf } from '../syntax/length.ts';
import { childrenOf, contains, type Node, type Repeat } from '../syntax/tree.ts';

export interface Obstacle {
  readonly reason: string;
  readonly offset: number;
  /** True if only the groups or the end of a match can differ, and not whether there is one. */
  readonly isMild: boolean;
}

const isCapture = (node: Node): boolean => node.type === 'capture';

/** Whether a match of the node can leave one of its groups unset. */
function canSkipGroup(node: Node): boolean {
  const isOptional = node.type === 'alternatives' || (node.type === 'repeat' && node.min === 0);
  return isOptional ? contains(node, isCapture) : childrenOf(node).some(canSkipGroup);
}

function repeatObstacle({ body, min, max }: Repeat): string | undefined {
  if (max < 2) return undefined;
  if (canBeEmpty(body) && (max > min || lengthOf(body).max > 0)) {
    return 'JavaScript treats a round that matches the empty text in another way';
  }
  return canSkipGroup(body) ? 'JavaScript clears the groups of a repetition in each round' : undefined;
}

/** The first obstacle that is not mild, or else the first mild one. */
export function findObstacle(root: Node): Obstacle | undefined {
  const obstacles: Obstacle[] = [];
  // These make a match depend on groups and ends within it, so that no obstacle is mild.
  const looksInward = contains(root, (node) => node.type === 'reference' || node.type === 'atomic');
  /** The groups that are sure to be set at the place of the visit. */
  const certain = new Set<number>();
  const madeCertain: number[] = [];

  function obstacleAt(node: Node, isBehind: boolean): [reason: string | undefined, isMild?: boolean] {
    switch (node.type) {
      case 'previousEnd':
        return ['JavaScript has no \\G'];
      case 'grapheme':
      case 'graphemeBoundary':
        return ['JavaScript has no syntax for graphemes'];
      case 'reference':
        if (node.folding) return ['JavaScript cannot ignore case in one reference alone'];
        return [certain.has(node.group) ? undefined : 'in JavaScript a reference to an unset group matches'];
      case 'repeat':
        return [repeatObstacle(node), !looksInward && !canFallShort(node)];
      case 'capture':
      case 'atomic':
        return [isBehind ? 'JavaScript matches a look-behind from right to left' : undefined, !looksInward];
      default:
        return [undefined];
    }
  }

  function visit(node: Node, isBehind: boolean): void {
    const [reason, isMild = false] = obstacleAt(node, isBehind);
    if (reason && 'offset' in node) obstacles.push({ reason, offset: node.offset, isMild });
    const isOptional =
      node.type === 'alternatives' ||
      (node.type === 'repeat' && node.min === 0) ||
      (node.type === 'look' && node.negated);
    for (const child of childrenOf(node)) {
      const before = madeCertain.length;
      visit(child, node.type === 'look' ? node.behind !== undefined : isBehind);
      if (isOptional) for (const group of madeCertain.splice(before)) certain.delete(group);
    }
    if (node.type === 'capture') {
      certain.add(node.group);
      madeCertain.push(node.group);
    }
  }

  visit(root, false);
  return obstacles.find(({ isMild }) => !isMild) ?? obstacles[0];
}
