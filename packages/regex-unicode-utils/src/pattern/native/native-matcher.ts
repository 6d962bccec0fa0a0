import { isInsidePair } from '../../code-points.ts';
import { hasMarkedWord } from '../../sets/marks.ts';
import type { Footprints } from '../footprints.ts';
import { type Match, skipsPairs } from '../matcher.ts';
import type { Replacement } from '../replacement.ts';
import { canBeEmpty } from '../syntax/length.ts';
import { contains, type Node } from '../syntax/tree.ts';
import { Allowance } from './allowance.ts';
import { withoutFinalRun } from './cost.ts';
import { findObstacle } from './obstacles.ts';
import { type Translation, translate } from './translate.ts';

/** Engines compile a RegExp on the native stack, and some of them crash or stall on a huge one. */
const LONGEST_SOURCE = 100_000;
/** Each property is hundreds of ranges to the engine, and takes it up to a millisecond. */
const MOST_PROPERTIES = 250;
/** `$nn` has two digits. */
const LAST_GROUP_IN_REPLACEMENT = 99;
/** `lookingAt` may need only the first few characters, so it does not scan a longer text to see if the host can serve it. */
const LONGEST_SCANNED_PREFIX = 1000;

const SURROGATE = /[\ud800-\udfff]/;

/** Whether the node can hold inside a surrogate pair although it failed before the pair. */
const canPreferInside = (node: Node): boolean =>
  node.type === 'look' || node.type === 'reference' || (node.type === 'wordBoundary' && node.negated);

/**
 * Runs a translation on the host's engine. Each method gives `undefined` for a text that it leaves to the other matchers:
 * where it might take long, where Java may stand inside a surrogate pair, where `\b` meets marks, or where the host throws.
 */
export class NativeMatcher {
  readonly #root: Node;
  readonly #translation: Translation;
  /** False if only a yes or no is the same as Java's. */
  readonly #findsAlike: boolean;
  readonly #wholeAllowance: Allowance;
  readonly #openAllowance: Allowance;
  readonly #looksBehind: boolean;
  readonly #canStartInsidePair: boolean;
  readonly #readsMarks: boolean;
  /** Without groups, which `split` would add to its pieces. There is none if groups are needed or matches can be empty. */
  #separator: RegExp | null | undefined;
  #whole: RegExp | undefined;
  #prefix: RegExp | undefined;
  #anywhere: RegExp | undefined;
  #lastReplacement: { readonly pieces: Replacement; readonly spelled: string } | undefined;

  /** A matcher for the tree, unless JavaScript would give it another meaning or it is too large. */
  static of(root: Node, footprints: Footprints): NativeMatcher | undefined {
    const obstacle = findObstacle(root);
    if (obstacle && !obstacle.isMild) return undefined;
    const translation = translate(root, 'matcher');
    const { source } = translation;
    if (source.length > LONGEST_SOURCE || source.split(/\\p\{/i).length > MOST_PROPERTIES) return undefined;
    return new NativeMatcher(root, translation, !obstacle, footprints);
  }

  private constructor(root: Node, translation: Translation, findsAlike: boolean, footprints: Footprints) {
    this.#root = root;
    this.#translation = translation;
    this.#findsAlike = findsAlike;
    this.#wholeAllowance = new Allowance(root, footprints);
    this.#openAllowance = new Allowance(withoutFinalRun(root), footprints);
    this.#looksBehind = contains(root, (node) => node.type === 'look' && node.behind !== undefined);
    this.#canStartInsidePair =
      canBeEmpty(root) || (!skipsPairs(root) && hasOpenSet(root) && contains(root, canPreferInside));
    this.#readsMarks = contains(root, (node) => node.type === 'wordBoundary' && !node.unicodeWord);
  }

  matches(text: string): boolean | undefined {
    if (!this.#wholeAllowance.allowsAttempt(text) || !this.#readsAlike(text)) return undefined;
    try {
      this.#whole ??= new RegExp(`^(?:${this.#translation.source})$`, 'u');
      return this.#whole.test(text);
    } catch {
      return undefined;
    }
  }

  lookingAt(text: string): boolean | undefined {
    if (text.length > LONGEST_SCANNED_PREFIX && (this.#looksBehind || this.#readsMarks)) return undefined;
    if (!this.#openAllowance.allowsAttempt(text) || !this.#readsAlike(text)) return undefined;
    try {
      this.#prefix ??= new RegExp(`^(?:${this.#translation.source})`, 'u');
      return this.#prefix.test(text);
    } catch {
      return undefined;
    }
  }

  /** Whether `find`, `replaceAll` and `split` may be asked about this text. It can take a pass over the text. */
  canSearch(text: string): boolean {
    if (!this.#findsAlike || (this.#canStartInsidePair && SURROGATE.test(text))) return false;
    return this.#openAllowance.allowsSearch(text) && this.#readsAlike(text);
  }

  find(text: string, from: number): Match | null | undefined {
    if (isInsidePair(text, from)) return undefined;
    try {
      const regExp = this.#global();
      regExp.lastIndex = from;
      const found = regExp.exec(text);
      if (!found) return null;
      const groups = this.#translation.groupNumbers.map((group) => found[group] ?? null);
      return { start: found.index, end: regExp.lastIndex, groups };
    } catch {
      return undefined;
    }
  }

  replaceAll(text: string, pieces: Replacement): string | undefined {
    const { groupNumbers } = this.#translation;
    if ((groupNumbers[groupNumbers.length - 1] as number) > LAST_GROUP_IN_REPLACEMENT) return undefined;
    if (this.#lastReplacement?.pieces !== pieces) {
      this.#lastReplacement = { pieces, spelled: spellReplacement(pieces, groupNumbers) };
    }
    try {
      return text.replace(this.#global(), this.#lastReplacement.spelled);
    } catch {
      return undefined;
    }
  }

  /** All the pieces, the empty ones at the end too. */
  split(text: string): string[] | undefined {
    try {
      if (this.#separator === undefined) {
        const canSeparate = !canBeEmpty(this.#root) && !contains(this.#root, ({ type }) => type === 'reference');
        const translation = canSeparate ? translate(this.#root, 'separator') : undefined;
        this.#separator = translation?.groupCount === 0 ? new RegExp(translation.source, 'u') : null;
      }
      return this.#separator ? text.split(this.#separator) : undefined;
    } catch {
      return undefined;
    }
  }

  #global(): RegExp {
    this.#anywhere ??= new RegExp(this.#translation.source, 'gu');
    return this.#anywhere;
  }

  #readsAlike(text: string): boolean {
    return !(this.#looksBehind && SURROGATE.test(text)) && !(this.#readsMarks && hasMarkedWord(text));
  }
}

/** Whether the tree has a set that can take half a pair. */
function hasOpenSet(root: Node): boolean {
  return contains(root, (node) => node.type === 'set' && node.set.members === undefined);
}

function spellReplacement(pieces: Replacement, groupNumbers: readonly number[]): string {
  const spellGroup = (group: number): string =>
    group === 0 ? '$&' : `$${String(groupNumbers[group]).padStart(2, '0')}`;
  return pieces.map((piece) => (typeof piece === 'string' ? piece.split('$').join('$$') : spellGroup(piece))).join('');
}
