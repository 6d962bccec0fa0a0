// A pattern as text or as parts, with fallbacks and bidi isolation.
import { rangeError } from '@isoform/support/internal';
import { messageError } from '../errors.ts';
import { unwrap } from '../functions/operands.ts';
import type { Direction, MessageValue, MessageValuePart } from '../functions/types.ts';
import type { Expression, Markup, Pattern } from '../model/nodes.ts';
import { normalized } from '../model/tokens.ts';
import { type Call, type Evaluator, type Place, placeOf, type Resolved, reportThrown, type Scope } from './call.ts';
import { placeOfExpression, resolveExpression } from './expression.ts';
import { bindingOf, OptionsReader } from './options.ts';

interface ValueFields {
  readonly locale?: string;
  readonly dir?: Direction;
  readonly id?: string;
}

/** A piece of a formatted message. `Own` is the type of the parts of your own functions. */
export type MessagePart<Own extends MessageValuePart = never> =
  | { readonly type: 'text' | 'bidiIsolation'; readonly value: string }
  | { readonly type: 'fallback'; readonly source: string }
  | {
      readonly type: 'markup';
      readonly kind: 'open' | 'standalone' | 'close';
      readonly name: string;
      /** Absent if it has none. */
      readonly options?: Readonly<Record<string, unknown>>;
      readonly id?: string;
    }
  | ({ readonly type: 'string'; readonly value: string } & ValueFields)
  | ({ readonly type: 'unknown'; readonly value: unknown } & ValueFields)
  | ({ readonly type: 'number' | 'datetime'; readonly parts: NonNullable<MessageValuePart['parts']> } & ValueFields)
  | Own;

type AnyPart = MessagePart<MessageValuePart>;

/** Declarations let a short message repeat a long value. Past this length, a placeholder prints its fallback. */
export const MAX_OUTPUT_LENGTH = 10_000_000;

const ISOLATES = { ltr: '\u2066', rtl: '\u2067', auto: '\u2068' } as const;
const POP_ISOLATE = '\u2069';

/** The text that follows a placeholder. Joining it to the mark beforehand spares each call the copying of short strings. */
interface Sequel {
  readonly plain: string;
  readonly afterIsolation: string;
}

const NO_SEQUEL: Sequel = { plain: '', afterIsolation: POP_ISOLATE };

export interface Placeholder {
  /** That of the markup or of the variable, or else the text of the fallback. */
  readonly name: string;
  /** Absent for an expression. */
  readonly markup: Markup['kind'] | undefined;
  text(call: Call, sequel?: Sequel): string;
  parts(call: Call): AnyPart[];
}

/** The mark that opens a value's isolation, or the empty string where it needs none. */
function openerOf(dir: Direction | undefined, hasOwnDir: boolean | undefined, scope: Scope): string {
  if (!scope.isolates) return '';
  if (dir === 'ltr') return scope.dir === 'ltr' && !hasOwnDir ? '' : ISOLATES.ltr;
  return dir === 'rtl' ? ISOLATES.rtl : ISOLATES.auto;
}

function isolated(opener: string, text: string, sequel: Sequel): string {
  return opener ? opener + (text + sequel.afterIsolation) : text + sequel.plain;
}

function isolatedParts(opener: string, parts: AnyPart[]): AnyPart[] {
  if (!opener) return parts;
  return [{ type: 'bidiIsolation', value: opener }, ...parts, { type: 'bidiIsolation', value: POP_ISOLATE }];
}

function checkLength({ length }: Call): void {
  if (length >= MAX_OUTPUT_LENGTH) throw rangeError(`The text has reached ${MAX_OUTPUT_LENGTH} characters`, 'limit');
}

/** A part of a number takes far more room than its digits, so it counts as this many characters. */
const SIZE_OF_PART = 10;

function sizeOf({ value, parts = [] }: MessageValuePart): number {
  return typeof value === 'string' ? value.length : SIZE_OF_PART * parts.length;
}

function textOf(value: MessageValue): string {
  if (!value.toString || value.toString === Object.prototype.toString) {
    throw messageError(
      'unsupported-operation',
      `A value of the type ${value.type} cannot be printed; give it a toString`,
    );
  }
  return `${value.toString()}`;
}

function partsOf(value: MessageValue, { dir, id }: Resolved): MessageValuePart[] {
  const parts = value.toParts ? [...value.toParts()] : [{ type: value.type, value: textOf(value) }];
  if (dir === undefined && id === undefined) return parts;
  return parts.map((part: MessageValuePart) => {
    const { dir: natural, ...rest } = part;
    const shown = dir === 'auto' ? undefined : (dir ?? natural);
    return { ...rest, ...(shown && { dir: shown }), ...(id !== undefined && { id }) };
  });
}

class ExpressionPlaceholder implements Placeholder {
  readonly name: string;
  readonly markup = undefined;
  readonly #place: Place;
  readonly #scope: Scope;
  readonly #evaluator: Evaluator;

  constructor(expression: Expression, scope: Scope) {
    this.#place = placeOfExpression(expression, scope);
    this.#scope = scope;
    this.#evaluator = resolveExpression(expression, this.#place, scope);
    this.name = expression.arg?.type === 'variable' ? expression.arg.name : this.#place.source;
  }

  text(call: Call, sequel = NO_SEQUEL): string {
    try {
      checkLength(call);
      const result = this.#evaluator.evaluateForText(call);
      if (typeof result === 'string') {
        call.length += result.length;
        return isolated(openerOf(undefined, false, this.#scope), result, sequel);
      }
      const { value, dir, hasOwnDir } = result;
      if (value) {
        const text = textOf(value);
        call.length += text.length;
        return isolated(openerOf(dir ?? value.dir, hasOwnDir, this.#scope), text, sequel);
      }
    } catch (thrown) {
      reportThrown(call, this.#place, thrown);
    }
    return isolated(openerOf(undefined, false, this.#scope), `{${this.#place.source}}`, sequel);
  }

  parts(call: Call): AnyPart[] {
    try {
      checkLength(call);
      const resolved = this.#evaluator.evaluate(call);
      const { value, dir, hasOwnDir } = resolved;
      if (value) {
        const parts = partsOf(value, resolved);
        for (const part of parts) call.length += sizeOf(part);
        return isolatedParts(openerOf(dir ?? value.dir, hasOwnDir, this.#scope), parts);
      }
    } catch (thrown) {
      reportThrown(call, this.#place, thrown);
    }
    return isolatedParts(openerOf(undefined, false, this.#scope), [{ type: 'fallback', source: this.#place.source }]);
  }
}

class MarkupPlaceholder implements Placeholder {
  readonly name: string;
  readonly markup: Markup['kind'];
  readonly #place: Place;
  /** Absent if it has no options. A part has the plain value of each that is a declared variable. */
  readonly #options: { readonly reader: OptionsReader; readonly declared: ReadonlySet<string> } | undefined;

  constructor(markup: Markup, scope: Scope) {
    const { kind, name, options = {} } = markup;
    this.name = name;
    this.markup = kind;
    this.#place = placeOf(`${kind === 'close' ? '/' : '#'}${name}${kind === 'standalone' ? '/' : ''}`, markup, scope);
    const names = Object.keys(options);
    if (names.length === 0) return;
    const declared = new Set(names.filter((key) => bindingOf(options[key], scope)).map(normalized));
    this.#options = { reader: new OptionsReader(options, scope, true), declared };
  }

  /** It has no text, but the faults of its options are reported all the same. */
  text(call: Call, sequel = NO_SEQUEL): string {
    if (this.#options) this.parts(call);
    return sequel.plain;
  }

  parts(call: Call): AnyPart[] {
    const part = { type: 'markup', kind: this.markup, name: this.name } as const;
    if (!this.#options) return [part];
    try {
      const { reader, declared } = this.#options;
      const { options, id } = reader.read(call, this.#place);
      const entries = Object.entries(options).map(([key, value]) => [key, declared.has(key) ? unwrap(value) : value]);
      return [
        {
          ...part,
          ...(entries.length > 0 && { options: Object.fromEntries(entries) }),
          ...(id !== undefined && { id }),
        },
      ];
    } catch (thrown) {
      reportThrown(call, this.#place, thrown);
      return [part];
    }
  }
}

export interface ResolvedPattern {
  readonly pieces: readonly (string | Placeholder)[];
  /** The same, arranged for printing: the text before the first placeholder, and each with the text after it. */
  readonly head: string;
  readonly runs: readonly (Sequel & { readonly placeholder: Placeholder })[];
}

export function resolvePattern(pattern: Pattern, scope: Scope): ResolvedPattern {
  const pieces = pattern.map((node) => {
    if (typeof node === 'string') return node;
    return node.type === 'markup' ? new MarkupPlaceholder(node, scope) : new ExpressionPlaceholder(node, scope);
  });
  // The parser never puts two texts side by side.
  const textAt = (index: number): string => (typeof pieces[index] === 'string' ? pieces[index] : '');
  const runs: ResolvedPattern['runs'][number][] = [];
  pieces.forEach((placeholder, index) => {
    if (typeof placeholder === 'string') return;
    const plain = textAt(index + 1);
    runs.push({ placeholder, plain, afterIsolation: POP_ISOLATE + plain });
  });
  return { pieces, head: textAt(0), runs };
}

export function patternText({ head, runs }: ResolvedPattern, call: Call): string {
  let text = head;
  for (const run of runs) text += run.placeholder.text(call, run);
  return text;
}

export function patternParts({ pieces }: ResolvedPattern, call: Call): AnyPart[] {
  return pieces.flatMap((piece) => (typeof piece === 'string' ? { type: 'text', value: piece } : piece.parts(call)));
}
