// The checks that are MessageFormat 2's own: its functions' options and operands, and the keys of its numbers.
import { literalOption, type Origin, placeholdersOf, type UseKind, usesOf } from '@isoform/message-format/internal';
import {
  DraftFunctions,
  type Expression,
  type Message,
  type MessageError,
  MessageFormat,
  type SelectMessage,
} from '@isoform/message-format/mf2';
import { getOrCreate } from '../collections.ts';
import type { Finding } from '../diagnostic.ts';
import { expressionsOf } from '../messages/mf2.ts';
import type { Locale } from '../types.ts';
import { categoriesOf } from './plurals.ts';

const SAMPLES: Partial<Record<UseKind, unknown>> = {
  number: 1,
  amount: { amount: 1, currency: 'EUR' },
  measure: { amount: 1, unit: 'meter' },
  date: '2025-07-04T19:30:00Z',
};

function samplesFor(model: Message): object {
  const samples = new Map<string, unknown>();
  for (const { name, kind } of usesOf(model).uses) samples.set(name, (kind && SAMPLES[kind]) ?? samples.get(name) ?? 1);
  return Object.fromEntries(samples);
}

/**
 * The errors of all expressions, not only of the variant that some values would choose. Each placeholder is put into one
 * pattern after the declarations, and each offset is then taken back to the source.
 */
function errorsOf(
  source: string,
  model: Message,
  locale: Locale | undefined,
): Pick<MessageError, 'type' | 'code' | 'message' | 'offset'>[] {
  const origins = new Map<number | undefined, number | undefined>();
  let all = `${source.slice(0, model.declarations[model.declarations.length - 1]?.end ?? 0)}{{`;
  for (const { start, end } of placeholdersOf(model)) {
    origins.set(all.length, start);
    all += source.slice(start, end);
  }
  const errors: ReturnType<typeof errorsOf> = [];
  const samples = samplesFor(model);
  const options = { locale, functions: DraftFunctions };
  new MessageFormat(`${all}}}`, options).format(samples, ({ type, code, message, offset }) => {
    errors.push({ type, code, message, offset: origins.get(offset) ?? offset });
  });
  if (model.type === 'select') new MessageFormat(source, options).format(samples, (error) => errors.push(error));
  return errors;
}

const hasVariableOption = ({ function: called }: Expression): boolean =>
  Object.entries(called?.options ?? {}).some(([name, { type }]) => type === 'variable' && name !== 'select');

/** An expression that fails whatever its values are. */
function checkExpressions(source: string, model: Message, locale: Locale | undefined): Finding[] {
  const expressions = expressionsOf(model);
  // No sample suits every option or usage, and a failure is passed on, so only a fault of literals is certain then.
  const isOpen = (each: Expression): boolean =>
    hasVariableOption(each) || (!!each.function?.options?.usage && !each.function.options.unit);
  const open = new Set(expressions.filter(isOpen).map(({ start }) => start));
  const isCertain = (type: string, offset: number | undefined): boolean =>
    open.size === 0 || type === 'bad-variant-key' || (type === 'bad-option' && !open.has(offset));
  const findings = new Map<string, Finding>();
  for (const { type, code, message, offset } of errorsOf(source, model, locale)) {
    // What has failed once fails again wherever it is used.
    const isConsequence = findings.size > 0 && /has no value$/.test(message);
    if (code === 'missing-locale-data' || isConsequence || !isCertain(type, offset)) continue;
    findings.set(`${offset} ${message}`, { severity: 'error', rule: 'bad-expression', message, offset });
  }
  return [...findings.values()];
}

/** The selectors on one number. The last has its categories, and the others may have exact keys. */
interface NumberColumns {
  readonly isOrdinal: boolean;
  readonly indexes: number[];
}

const SELECTING_FUNCTIONS = ['number', 'integer', 'offset', 'percent'];
const CATEGORIES = ['zero', 'one', 'two', 'few', 'many'];

function numberColumnsOf(origins: readonly Origin[]): NumberColumns[] {
  const groups = new Map<string, NumberColumns>();
  origins.forEach(({ name, function: called }, index) => {
    const select = literalOption(called, 'select');
    if (!SELECTING_FUNCTIONS.includes(called?.name ?? '') || select === 'exact') return;
    const isOrdinal = select === 'ordinal';
    getOrCreate(groups, `${isOrdinal} ${name}`, () => ({ isOrdinal, indexes: [] })).indexes.push(index);
  });
  return [...groups.values()];
}

function checkCategories(model: SelectMessage, locale: Locale, tag: string): Finding[] {
  const { uses, originOf } = usesOf(model);
  const origins = model.selectors.map(originOf);
  const shown = new Set(uses.filter(({ isShown }) => isShown).map(({ name }) => name));
  const hasWords = model.variants.some(({ value }) =>
    value.some((node) => typeof node === 'string' && /\p{L}/u.test(node)),
  );
  const keysAt = (index: number): { value: string; start?: number }[] =>
    model.variants.flatMap(({ keys }) => (keys[index]?.type === 'literal' ? keys[index] : []));

  return numberColumnsOf(origins).flatMap(({ isOrdinal, indexes }) => {
    const categories = categoriesOf(locale, { ordinal: isOrdinal });
    const last = indexes[indexes.length - 1] as number;
    const { name = '', subtracted } = origins[last] as Origin;
    const keys = new Map(
      indexes
        .flatMap(keysAt)
        .reverse()
        .map(({ value, start }) => [value, start]),
    );
    const exact = new Set(
      indexes.flatMap((index) => keysAt(index).map(({ value }) => Number(value) + (origins[index]?.subtracted ?? 0))),
    );

    const findings = [...keys]
      .filter(([key]) => CATEGORIES.includes(key) && !categories.has(key))
      .map(([key, offset]): Finding => {
        const message = `The locale ${tag} never selects ${key}. It has ${[...categories.keys()].join(', ')}`;
        return { severity: 'warning', rule: 'unused-plural', message, offset };
      });
    const missing = [...categories].flatMap(([key, counts]) => {
      const uncovered =
        key === 'other' || keys.has(key) ? undefined : counts.find((count) => !exact.has(count + subtracted));
      return uncovered === undefined ? [] : `${key} (as for ${uncovered + subtracted})`;
    });
    // The forms agree with a number, so a message that shows none, or has no words, needs none.
    if (missing.length === 0 || !shown.has(name) || !hasWords) return findings;
    const message = `The ${isOrdinal ? 'ordinal' : 'plural'} lacks what ${tag} needs: ${missing.join(', ')}`;
    return [
      ...findings,
      { severity: 'warning', rule: 'missing-plural', message, offset: model.selectors[last]?.start },
    ];
  });
}

export function checkModel(source: string, model: Message, locale: Locale | undefined, tag: string): Finding[] {
  const categories = locale && model.type === 'select' ? checkCategories(model, locale, tag) : [];
  const hasOptionsOrFunctions = expressionsOf(model).some((each) => each.function) || source.includes('u:dir');
  return [...(hasOptionsOrFunctions ? checkExpressions(source, model, locale) : []), ...categories];
}
