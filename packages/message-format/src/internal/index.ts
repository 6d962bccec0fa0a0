// For the other Isoform packages only, and free to change.
export { isCompactStyle } from '../formats/java-number.ts';
export { selectingNode } from '../syntax/selecting-node.ts';
export { skeletonIn } from '../syntax/tokens.ts';
