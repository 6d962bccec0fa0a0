import { isInsidePair, type Matcher, type Search } from '../matcher.ts';
import { lengthOf } from '../syntax/length.ts';
import { contains, type Node } from '../syntax/tree.ts';
import type { Translation } from './translate.ts';

const SURROGATE = /[\ud800-\udfff]/;

/**
 * Runs a translation on the host's engine, and leaves to `fallback` the texts that it cannot serve. Those are the ones
 * where Java may stand inside a surrogate pair, and the ones on which the host gives up for the size of the work.
 */
export function nativeMatcher(root: Node, { source, groupNumbers }: Translation, fallback: Matcher): Matcher {
  const looksBehind = contains(root, (node) => node.type === 'look' && node.behind !== undefined);
  const canEnterPair = looksBehind || lengthOf(root)[0] === 0;
  const anywhere = new RegExp(source, 'gu');

  function tester(anchored: RegExp, otherwise: (text: string) => boolean): (text: string) => boolean {
    return (text) => {
      try {
        if (!looksBehind || !SURROGATE.test(text)) return anchored.test(text);
      } catch {
        // The fallback answers, or says which limit it met.
      }
      return otherwise(text);
    };
  }

  function searchIn(text: string): Search {
    if (canEnterPair && SURROGATE.test(text)) return fallback.searchIn(text);
    return (from, previousEnd) => {
      try {
        if (!isInsidePair(text, from)) {
          anywhere.lastIndex = from;
          const found = anywhere.exec(text);
          return (
            found && {
              start: found.index,
              end: anywhere.lastIndex,
              groups: groupNumbers.map((group) => found[group] ?? null),
            }
          );
        }
      } catch {
        // As above.
      }
      return fallback.searchIn(text)(from, previousEnd);
    };
  }

  return {
    matches: tester(new RegExp(`^(?:${source})$`, 'u'), fallback.matches),
    lookingAt: tester(new RegExp(`^(?:${source})`, 'u'), fallback.lookingAt),
    searchIn,
  };
}
