import { EN_US_PLURALS } from '@isoform/number-pattern/internal';
import { countSelector, selectKeyword } from '@isoform/plural-rules/internal';
import { defaultNumber } from '../formats/default-number.ts';
import type { MessageLocale } from '../locale.ts';
import { perLocale } from '../per-locale.ts';
import { lessOffset, numericArgument, toDouble } from './numeric.ts';
import { emitAbsent, emitArgument, readArgument, type Step } from './step.ts';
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
  locale: MessageLocale | undefined,
  branches: readonly (readonly [key: string | number, step: Step])[],
  { offset = 0, ordinal, shownAs }: PluralSettings = {},
): Step {
  const type = ordinal ? 'ordinal' : 'cardinal';
  const selectors = selectorsOf(locale);
  const rules = (locale?.plurals ?? EN_US_PLURALS)[type];
  selectors[type] ??= countSelector(rules);
  const selectCount = selectors[type];
  const plainShown = defaultNumber(locale).shown;
  const shown = shownAs?.shown ?? plainShown;

  // A message has few branches, and a scan of them is faster than a Map.
  function branch(key: string | number): Step | undefined {
    for (const candidate of branches) if (candidate[0] === key) return candidate[1];
    return undefined;
  }
  const other = branch('other') as Step;
  const hasExactValues = branches.some(([key]) => typeof key === 'number');

  return (args, _count, parts) => {
    const value = readArgument(args, name);
    if (value === undefined || value === null) return emitAbsent(name, value, parts);
    const number = numericArgument(value, name);
    const count = offset ? lessOffset(number, offset) : number;
    const exact = hasExactValues && branch(toDouble(number));
    if (exact) return exact(args, count, parts);
    const isPlainCount = shown === plainShown && Number.isSafeInteger(count);
    const keyword = isPlainCount ? selectCount(Math.abs(count as number)) : selectKeyword(rules, shown(count));
    return (branch(keyword) ?? other)(args, count, parts);
  };
}

/** The `#` in a branch of the plural of the argument `name`. */
export function pound(name: string, format: ValueFormat): Step {
  return (_args, count, parts) => emitArgument(name, format.format(count, name), parts);
}
