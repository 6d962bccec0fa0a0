// Lays out the two ends of a range, sharing as much of what surrounds them as `collapse` allows.
import { joinParts, trimParts } from '../engine/parts.ts';
import type { NumberPart } from '../engine/types.ts';
import { keywordOf, name, type Steps, surround, writeDigits } from './resolve.ts';
import type { Rounded } from './rounding.ts';
import type { Affixes } from './signs.ts';

/** What the ends of a range may share: by ICU's judgement, nothing, a unit or currency, or notation too. */
export type RangeCollapse = 'auto' | 'none' | 'unit' | 'all';

/** A stretch of a formatted range, as `Intl.NumberFormat`'s `formatRangeToParts` gives it. */
export interface NumberRangePart extends NumberPart {
  readonly source: 'startRange' | 'endRange' | 'shared';
}

const partsOf = ({ prefix, suffix }: Affixes): NumberPart[] => [...prefix, ...suffix].filter((part) => part.value);

export function isSameAffixes(a: Affixes, b: Affixes): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

function sharesAffixes(collapse: RangeCollapse, affixes: Affixes): boolean {
  const parts = partsOf(affixes);
  if (collapse === 'unit') return parts.some(({ type }) => type === 'currency' || type === 'percentSign');
  return collapse === 'auto' ? [...joinParts(parts)].length > 1 : collapse === 'all';
}

/** Gives each part its source, and merges and trims the parts of each stretch with one source. */
export function withSources(parts: readonly (NumberPart & Partial<NumberRangePart>)[]): NumberRangePart[] {
  const stretches: [NumberRangePart['source'], NumberPart[]][] = [];
  for (const { source = 'shared', ...part } of parts) {
    const last = stretches.at(-1);
    if (last?.[0] === source) last[1].push(part);
    else stretches.push([source, [part]]);
  }
  return stretches.flatMap(([source, stretch]) => trimParts(stretch).map((part) => ({ ...part, source })));
}

function literal(value: string): NumberPart[] {
  return value ? [{ type: 'literal', value }] : [];
}

export function writeRange(steps: Steps, collapse: RangeCollapse, first: Rounded, second: Rounded): NumberPart[] {
  const { naming, locale } = steps;
  const affixes = steps.affixes(first);
  const isScientific = !!steps.stems.notation && !steps.abbreviations;
  const sharesName = collapse !== 'none';
  const sharesPattern = isSameAffixes(affixes, steps.affixes(second)) && sharesAffixes(collapse, affixes);
  const sharesExponent = sharesPattern && collapse === 'all' && first.exponent === second.exponent;

  const end = (rounded: Rounded, source: NumberRangePart['source']): NumberPart[] => {
    let parts = writeDigits(steps, rounded, !sharesExponent);
    if (!sharesPattern) parts = surround(parts, steps.affixes(rounded));
    if (naming && !sharesName) parts = name(parts, naming(keywordOf(steps, rounded)));
    return parts.map((part) => ({ ...part, source }));
  };

  const [before = '', dash = '', after = ''] = locale.numbers.patterns.range.split(/\{[01]\}/);
  const repeats =
    (isScientific && !sharesExponent) || (!sharesPattern && partsOf(affixes).length > 0) || (naming && !sharesName);
  const between = repeats ? dash.replace(/^(?!\p{Pat_WS})|(?<!\p{Pat_WS})$/gu, ' ') : dash;
  let parts = literal(before).concat(
    end(first, 'startRange'),
    literal(between),
    end(second, 'endRange'),
    literal(after),
  );
  if (sharesExponent)
    parts = parts.concat(writeDigits(steps, second).filter(({ type }) => type.startsWith('exponent')));
  if (sharesPattern) parts = surround(parts, affixes);
  if (!naming || !sharesName) return parts;
  const keywords = [first, second].map((rounded) => keywordOf(steps, rounded));
  return name(parts, naming(locale.plurals.ranges[keywords.join(' ')] ?? 'other'));
}
