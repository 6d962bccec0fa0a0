// A pattern as text or as parts, with fallbacks and bidi isolation.
import { rangeError } from '@isoform/support/internal';
import { messageError } from '../errors.ts';
import { unwrap } from '../functions/operands.ts';
import type { Direction, MessageValue, MessageValuePart } from '../functions/types.ts';
import type { Expression, Markup, Pattern } from '../model/nodes.ts';
import { normalized } from '../model/tokens.ts';
import { type Call, placeOf, type Resolved, reportThrown, type Scope } from './call.ts';
import { bindingOf, placeOfExpression, resolveExpression } from './expression.ts';
import { resolveOptions } from './options.ts';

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

export interface Placeholder {
  /** That of the markup or of the variable, or else the text of the fallback. */
  readonly name: string;
  /** Absent for an expression. */
  readonly markup: Markup['kind'] | undefined;
  text(call: Call): string;
  parts(call: Call): AnyPart[];
}

/** The mark that opens a value's isolation, or the empty string where it needs none. */
function openerOf(dir: Direction | undefined, hasOwnDir: boolean | undefined, scope: Scope): string {
  if (!scope.isolates) return '';
  if (dir === 'ltr') return scope.dir === 'ltr' && !hasOwnDir ? '' : ISOLATES.ltr;
  return dir === 'rtl' ? ISOLATES.rtl : ISOLATES.auto;
}

function isolated(opener: string, text: string): string {
  return opener ? opener + text + POP_ISOLATE : text;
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

function expressionPlaceholder(expression: Expression, scope: Scope): Placeholder {
  const place = placeOfExpression(expression, scope);
  const evaluate = resolveExpression(expression, place, scope);
  const fallbackOpener = openerOf(undefined, false, scope);
  return {
    name: expression.arg?.type === 'variable' ? expression.arg.name : place.source,
    markup: undefined,
    text(call) {
      try {
        checkLength(call);
        const { value, dir, hasOwnDir } = evaluate(call);
        if (value) {
          const text = textOf(value);
          call.length += text.length;
          return isolated(openerOf(dir ?? value.dir, hasOwnDir, scope), text);
        }
      } catch (thrown) {
        reportThrown(call, place, thrown);
      }
      return isolated(fallbackOpener, `{${place.source}}`);
    },
    parts(call) {
      try {
        checkLength(call);
        const resolved = evaluate(call);
        const { value, dir, hasOwnDir } = resolved;
        if (value) {
          const parts = partsOf(value, resolved);
          for (const part of parts) call.length += sizeOf(part);
          return isolatedParts(openerOf(dir ?? value.dir, hasOwnDir, scope), parts);
        }
      } catch (thrown) {
        reportThrown(call, place, thrown);
      }
      return isolatedParts(fallbackOpener, [{ type: 'fallback', source: place.source }]);
    },
  };
}

function markupPlaceholder(markup: Markup, scope: Scope): Placeholder {
  const { kind, name, options: written = {} } = markup;
  const place = placeOf(`${kind === 'close' ? '/' : '#'}${name}${kind === 'standalone' ? '/' : ''}`, markup, scope);
  const { read } = resolveOptions(written, place, scope, true);
  const declaredNames = new Set(
    Object.keys(written)
      .filter((key) => bindingOf(written[key], scope))
      .map(normalized),
  );

  function partOf(call: Call): AnyPart {
    const part = { type: 'markup', kind, name } as const;
    try {
      const { options, id } = read(call);
      const entries = Object.entries(options).map(([key, value]) => [
        key,
        declaredNames.has(key) ? unwrap(value) : value,
      ]);
      return {
        ...part,
        ...(entries.length > 0 && { options: Object.fromEntries(entries) }),
        ...(id !== undefined && { id }),
      };
    } catch (thrown) {
      reportThrown(call, place, thrown);
      return part;
    }
  }

  const hasOptions = Object.keys(written).length > 0;
  return {
    name,
    markup: kind,
    text(call) {
      // It has no text, but the faults of its options are reported all the same.
      if (hasOptions) partOf(call);
      return '';
    },
    parts: (call) => [partOf(call)],
  };
}

export type ResolvedPattern = readonly (string | Placeholder)[];

export function resolvePattern(pattern: Pattern, scope: Scope): ResolvedPattern {
  return pattern.map((node) => {
    if (typeof node === 'string') return node;
    return node.type === 'markup' ? markupPlaceholder(node, scope) : expressionPlaceholder(node, scope);
  });
}

export function patternText(pattern: ResolvedPattern, call: Call): string {
  let text = '';
  for (const piece of pattern) text += typeof piece === 'string' ? piece : piece.text(call);
  return text;
}

export function patternParts(pattern: ResolvedPattern, call: Call): AnyPart[] {
  return pattern.flatMap((piece) => (typeof piece === 'string' ? { type: 'text', value: piece } : piece.parts(call)));
}
