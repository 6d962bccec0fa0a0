import { countSelector, selectKeyword } from '@isoform/plural-rules/internal';
import { defaultNumber } from '../formats/default-number.ts';
import type { CoreLocale } from '../locale.ts';
import { perLocale } from '../per-locale.ts';
import { branchFinder } from './branches.ts';
import { lessOffset, numericArgument, toDouble } from './numeric.ts';
import { emitAbsent, emitArgument, interned, readArgument, type Step } from './step.ts';
import type { ValueFormat } from './value-format.ts';

export interface PluralSettings {
  readonly offset?: number;
  readonly ordinal?: boolean;
  /** The format whose digits select the branch. The default is that of `#`. */
  readonly shownAs?: ValueFormat | undefined;
}

type Selectors = Partial<Record<'cardinal' | 'ordinal', (count: number) => string>>;
const selectorsOf = /* @__PURE__ */ perLocale((): Selectors => ({}));

/** `{name, plural, …}`. A key is a keyword or an exact value, and one must be `other`; of equal keys, the first counts. */
export function plural(
  name: string,
  locale: CoreLocale,
  branches: readonly (readonly [key: string | number, step: Step])[],
  { offset = 0, ordinal, shownAs }: PluralSettings = {},
): Step {
  const key = interned(name);
  const type = ordinal ? 'ordinal' : 'cardinal';
  const selectors = selectorsOf(locale);
  const rules = locale.plurals[type];
  selectors[type] ??= countSelector(rules);
  const selectCount = selectors[type];
  const plainShown = defaultNumber(locale).shown;
  const shown = shownAs?.shown ?? plainShown;
  const hasPlainCounts = shown === plainShown && Number.isSafeInteger(offset) && offset >= 0;

  const byKeyword = branchFinder(branches.filter(([key]) => typeof key === 'string'));
  const exact = branches.filter(([key]) => typeof key === 'number');
  const byValue = branchFinder(exact);
  // Most counts lie above every exact value, and are spared the search.
  const greatestValue = exact.reduce((most, [key]) => Math.max(most, +key), -1);
  const other = byKeyword('other') as Step;

  return (args, _count, parts) => {
    const value = readArgument(args, key);
    // The commonest case, a count in the default format, needs none of the conversions below.
    if (hasPlainCounts && typeof value === 'number' && (value | 0) === value && value >= offset) {
      const step =
        (value > greatestValue ? undefined : byValue(value)) ?? byKeyword(selectCount(value - offset)) ?? other;
      return step(args, value - offset, parts);
    }
    if (value === undefined || value === null) return emitAbsent(name, value, parts);
    const number = numericArgument(value, name);
    const count = offset ? lessOffset(number, offset) : number;
    const step = byValue(toDouble(number)) ?? byKeyword(selectKeyword(rules, shown(count))) ?? other;
    return step(args, count, parts);
  };
}

/** The `#` in a branch of the plural of the argument `name`. */
export function pound(name: string, format: ValueFormat): Step {
  return (_args, count, parts) => emitArgument(name, format.format(count, name), parts);
}
