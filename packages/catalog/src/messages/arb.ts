// Respells an ARB message: each placeholder gets its declared format, and on request Flutter's rules are put in ICU's
// terms. This only finds the structure. What it cannot follow it copies, for the parser to report.
import { MAX_DEPTH, rangeError } from '@isoform/support/internal';
import type { ReadingOptions } from '../types.ts';
import { icuText, type Piece, type Spelling, spellingOf } from './spelling.ts';

/** Stands in a declared format for the currency of the file that uses it. */
export const NO_CURRENCY = 'XXX';

type Rules = NonNullable<ReadingOptions['arb']>;

interface Branch {
  readonly key: string;
  readonly origin: number;
  /** With its braces. */
  readonly body: readonly Piece[];
}

const PLACEHOLDER = /\{\s*([^\s{},']+)\s*\}/y;
const BRANCHING = /\{\s*[^\s{},']+\s*,\s*(plural|selectordinal|select)\s*,(?:\s*offset\s*:\s*\d+)?/iy;
const OTHER_ARGUMENT = /\{[^}]*\}?/y;
const BRANCH_KEY = /\s*([^\s{}]+)\s*(?=\{)/y;
const END_OF_BRANCHES = /\s*\}/y;
const PLAIN = /[^{}']+/y;
const ICU_QUOTE = /''|'[{}](?:[^']|'')*'?/y;
const ICU_QUOTE_IN_PLURAL = /''|'[{}#](?:[^']|'')*'?/y;
const FLUTTER_QUOTE = /''|'((?:[^']|'')+)'/y;

/** Flutter has one branch for `=1` and `one`, and likewise for 0 and 2. */
export const EXACT_KEYWORDS = ['zero', 'one', 'two'];

/** A branch that serves two keys is written twice, so nested plurals double at each level. */
const MOST_GROWTH = 20;

function flutterKeyword(key: string): string {
  return (/^=[012]$/.test(key) && EXACT_KEYWORDS[Number(key[1])]) || key;
}

/** Each of Flutter's branches serves its exact value and its category, and `few` serves a missing `two`. */
function flutterKeysOf(keyword: string, keywords: ReadonlyMap<string, unknown>): string[] {
  const exact = EXACT_KEYWORDS.indexOf(keyword);
  if (exact >= 0) return [`=${exact}`, keyword];
  return keyword === 'few' && !keywords.has('two') ? ['two', 'few'] : [keyword];
}

class Respeller {
  readonly #message: string;
  readonly #rules: Rules;
  readonly #formatOf: (name: string) => string | undefined;
  #offset = 0;
  #repeatedCount = 0;

  constructor(message: string, rules: Rules, formatOf: (name: string) => string | undefined) {
    this.#message = message;
    this.#rules = rules;
    this.#formatOf = formatOf;
  }

  /** Up to the `}` that ends a branch, or at depth 0 to the end. */
  message(depth: number, isInPlural: boolean): Piece[] {
    const parts: (readonly Piece[])[] = [];
    while (this.#offset < this.#message.length && !(depth > 0 && this.#next() === '}')) {
      parts.push(this.#next() === '{' ? this.#argument(depth) : [this.#text(depth, isInPlural)]);
    }
    return parts.flat();
  }

  #next(): string {
    return this.#message.charAt(this.#offset);
  }

  #take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#offset;
    const match = pattern.exec(this.#message);
    if (match) this.#offset = pattern.lastIndex;
    return match;
  }

  #character(): Piece {
    return { text: this.#next(), origin: this.#offset++ };
  }

  /** What stands here, with Flutter's quoting undone or ICU's left as it is. */
  #textToken(isInPlural: boolean): string {
    const plain = this.#take(PLAIN);
    if (plain) return plain[0];
    if (this.#rules === 'icu')
      return this.#take(isInPlural ? ICU_QUOTE_IN_PLURAL : ICU_QUOTE)?.[0] ?? this.#character().text;
    const quoted = this.#rules === 'flutter-escaping' && this.#take(FLUTTER_QUOTE);
    return quoted ? (quoted[1] ?? "''").replace(/''/g, "'") : this.#character().text;
  }

  #text(depth: number, isInPlural: boolean): Piece {
    const origin = this.#offset;
    let text = '';
    do text += this.#textToken(isInPlural);
    while (this.#next() && this.#next() !== '{' && !(depth > 0 && this.#next() === '}'));
    return { text: this.#rules === 'icu' ? text : icuText(text, isInPlural), origin };
  }

  #argument(depth: number): Piece[] {
    const origin = this.#offset;
    const placeholder = this.#take(PLACEHOLDER);
    if (placeholder) return [{ text: this.#formatOf(placeholder[1] as string) ?? placeholder[0], origin }];
    const head = depth < MAX_DEPTH && this.#take(BRANCHING);
    if (!head) return [{ text: this.#take(OTHER_ARGUMENT)?.[0] as string, origin }];

    const type = head[1]?.toLowerCase();
    const branches = this.#branches(depth + 1, type !== 'select');
    const end = { origin: this.#offset, text: this.#take(END_OF_BRANCHES)?.[0] ?? '' };
    const spelled = type === 'plural' && this.#rules !== 'icu' ? this.#asFlutterSelects(branches) : branches;
    const pieces = spelled.flatMap(({ key, origin: at, body }) => [{ text: key, origin: at }, ...body]);
    return [{ text: head[0], origin }, ...pieces, end];
  }

  /** Each key keeps the space around it. */
  #branches(depth: number, isPlural: boolean): Branch[] {
    const branches: Branch[] = [];
    for (let key = this.#take(BRANCH_KEY); key; key = this.#take(BRANCH_KEY)) {
      const body = [this.#character(), ...this.message(depth, isPlural), this.#character()];
      branches.push({ key: key[0], origin: key.index, body });
    }
    return branches;
  }

  #countRepeat({ body }: Branch): void {
    this.#repeatedCount += body.length;
    if (this.#repeatedCount > MOST_GROWTH * this.#message.length) {
      throw rangeError("The plurals are nested too deeply for Flutter's rules; split the message", 'limit');
    }
  }

  #asFlutterSelects(branches: readonly Branch[]): Branch[] {
    const byKeyword = new Map(branches.map((branch) => [flutterKeyword(branch.key.trim()), branch]));
    return [...byKeyword].flatMap(([keyword, branch]) => {
      const keys = flutterKeysOf(keyword, byKeyword);
      if (keys.length > 1) this.#countRepeat(branch);
      return keys.map((key) => ({ ...branch, key: ` ${key}` }));
    });
  }
}

/** @param formatOf The ICU syntax that a placeholder is declared with. */
export function arbSpelling(message: string, rules: Rules, formatOf: (name: string) => string | undefined): Spelling {
  return spellingOf(new Respeller(message, rules, formatOf).message(0, false));
}
