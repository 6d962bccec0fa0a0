// Spells a tree as the source of a RegExp with the flag `u` and no other.
import { canBeEmpty, lengthOf } from '../syntax/length.ts';
import { contains, type Node, type Repeat } from '../syntax/tree.ts';
import { anchorSource, unmarkedBoundarySource, wordBoundarySource } from './anchor-sources.ts';

export interface Translation {
  readonly source: string;
  /** The RegExp's number for each of the pattern's groups. They differ after an atomic group, which takes one. */
  readonly groupNumbers: readonly number[];
  /** How many groups the RegExp has. */
  readonly groupCount: number;
}

/**
 * A `literal` serves every text. A `matcher` has no names for its groups and a plain `\b`, which more engines accept and
 * all run faster. A `separator` is a matcher without the pattern's groups.
 */
export type Purpose = 'literal' | 'matcher' | 'separator';

function quantifier(min: number, max: number): string {
  if (min === max) return `{${min}}`;
  if (max === 1) return '?';
  if (max < Infinity) return `{${min},${max}}`;
  if (min > 1) return `{${min},}`;
  return min === 0 ? '*' : '+';
}

/** A possessive run of one set needs no group: it is full, or the next character is not in the set. */
function possessiveRun(set: string, { min, max }: Repeat): string {
  const stoppedRun = (most: number): string => `${set}${quantifier(min, most)}(?!${set})`;
  if (max === Infinity) return stoppedRun(max);
  return min === max ? `${set}{${max}}` : `(?:${set}{${max}}|${stoppedRun(max - 1)})`;
}

export function translate(root: Node, purpose: Purpose): Translation {
  const groupNumbers = [0];
  let opened = 0;

  function spellRepeat({ body, min, max, lazy }: Repeat): string {
    // An optional assertion changes nothing, but a run of them would be tried in every combination.
    if (min === 0 && lengthOf(body).max === 0 && !contains(body, ({ type }) => type === 'capture' || type === 'atomic'))
      return '';
    const inner = spell(body);
    // `?` would refuse an empty match of its operand, which an alternative does not.
    if (min === 0 && max === 1 && canBeEmpty(body)) return lazy ? `(?:|${inner})` : `(?:${inner}|)`;
    const isAtom = body.type === 'set' || body.type === 'capture';
    return (isAtom ? inner : `(?:${inner})`) + quantifier(min, max) + (lazy ? '?' : '');
  }

  function spellAtomic(body: Node): string {
    if (body.type === 'repeat' && body.body.type === 'set' && !body.lazy)
      return possessiveRun(body.body.set.source, body);
    // A look-ahead is atomic; the reference then steps over what it saw.
    const helper = ++opened;
    return `(?:(?=(${spell(body)}))\\${helper})`;
  }

  function spell(node: Node): string {
    switch (node.type) {
      case 'set':
        return node.set.source;
      case 'anchor':
        return anchorSource(node);
      case 'wordBoundary':
        return purpose === 'literal' ? wordBoundarySource(node) : unmarkedBoundarySource(node);
      case 'sequence':
        return node.items
          .map((item) =>
            item.type === 'alternatives' || item.type === 'sequence' ? `(?:${spell(item)})` : spell(item),
          )
          .join('');
      case 'alternatives':
        return node.items.map(spell).join('|');
      case 'capture':
        if (purpose === 'separator') return `(?:${spell(node.body)})`;
        groupNumbers[node.group] = ++opened;
        return `(${node.name && purpose === 'literal' ? `?<${node.name}>` : ''}${spell(node.body)})`;
      case 'look':
        return `(?${node.behind ? '<' : ''}${node.negated ? '!' : '='}${spell(node.body)})`;
      case 'reference':
        return `(?:\\${groupNumbers[node.group]})`;
      case 'repeat':
        return spellRepeat(node);
      case 'atomic':
        return spellAtomic(node.body);
      default:
        // findObstacle keeps the other nodes away.
        return '[]';
    }
  }

  const source = spell(root);
  return { source, groupNumbers, groupCount: opened };
}
