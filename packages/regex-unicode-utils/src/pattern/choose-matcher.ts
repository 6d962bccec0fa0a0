import { syntaxError } from '@isoform/support/internal';
import { backtrackingMatcher } from './backtrack/backtracking-matcher.ts';
import type { Matcher } from './matcher.ts';
import { nativeMatcher } from './native/native-matcher.ts';
import { findObstacle } from './native/obstacles.ts';
import { translate } from './native/translate.ts';
import type { Regex } from './syntax/tree.ts';

/** Engines compile a RegExp on the native stack, and some of them crash or stall on a huge one. */
const LONGEST_NATIVE_SOURCE = 100_000;
/** Each property is hundreds of ranges to the engine, and takes it up to a millisecond. */
const MOST_NATIVE_PROPERTIES = 250;

/** The host's engine for all that it does as Java does, and the backtracking matcher for the rest. */
export function chooseMatcher(regex: Regex): Matcher {
  const backtracking = backtrackingMatcher(regex);
  const obstacle = findObstacle(regex.root);
  if (obstacle && !obstacle.isMild) return backtracking;
  const translation = translate(regex.root);
  const { source } = translation;
  if (source.length > LONGEST_NATIVE_SOURCE || source.split(/\\p\{/i).length > MOST_NATIVE_PROPERTIES)
    return backtracking;
  try {
    const native = nativeMatcher(regex.root, translation, backtracking);
    return obstacle ? { ...native, searchIn: backtracking.searchIn } : native;
  } catch {
    // The host has limits of its own, such as on the number of groups.
    return backtracking;
  }
}

export function toNativeRegExp({ root, source }: Regex): RegExp {
  const refuse = (reason: string, offset: number): SyntaxError =>
    syntaxError(`No RegExp has the same meaning: ${reason}. Use Pattern's own methods`, source, offset, 'unsupported');
  const obstacle = findObstacle(root);
  if (obstacle) throw refuse(obstacle.reason, obstacle.offset);
  const translation = translate(root);
  if (translation.groupNumbers.some((native, group) => native !== group)) {
    throw refuse('a stand-in for an atomic group would shift the numbers of the groups after it', 0);
  }
  try {
    return new RegExp(translation.source, 'u');
  } catch {
    throw refuse('it is too large for this runtime', 0);
  }
}
