// Lays out the two ends of a range, sharing as much of what surrounds them as `collapse` allows.
import type { Shown } from '@isoform/decimal-core/internal';
import { isBetweenDigits, withCurrencySpacing } from '../engine/currency-spacing.ts';
import { writeNumber } from '../engine/format.ts';
import { appendNumber } from '../engine/format-parts.ts';
import { joinParts, trimParts } from '../engine/parts.ts';
import type { Affixes, Layout, NumberPart } from '../engine/types.ts';
import { createWriter, type Writer } from '../engine/write.ts';
import { isSameAffixes, nest } from './names.ts';
import type { Dress, SkeletonSteps } from './resolve.ts';

/** What the ends of a range may share: by ICU's judgement, nothing, a unit or currency, or notation too. */
export type RangeCollapse = 'auto' | 'none' | 'unit' | 'all';

/** A stretch of a formatted range, as `Intl.NumberFormat`'s `formatRangeToParts` gives it. */
export interface NumberRangePart extends NumberPart {
  readonly source: 'startRange' | 'endRange' | 'shared';
}

/** One end of a range. */
export interface End {
  readonly shown: Shown;
  readonly dress: Dress;
}

/** All of a range but its two numbers. */
export interface Frame {
  readonly shared: Affixes;
  readonly first: Affixes;
  readonly second: Affixes;
  readonly dash: string;
  /** Whether the exponent is written once, after both numbers. */
  readonly sharesExponent: boolean;
  /** The same, as text. */
  readonly before: string;
  readonly between: string;
  readonly after: string;
}

const NO_AFFIXES: Affixes = { prefix: [], suffix: [] };

const visibleParts = ({ prefix, suffix }: Affixes): NumberPart[] => prefix.concat(suffix).filter((part) => part.value);

function mayShare(collapse: RangeCollapse, affixes: Affixes): boolean {
  const parts = visibleParts(affixes);
  if (collapse === 'unit') return parts.some(({ type }) => type === 'currency' || type === 'percentSign');
  return collapse === 'auto' ? [...joinParts(parts)].length > 1 : collapse === 'all';
}

/** Adds a space on each side that does not end in Unicode's `Pattern_White_Space`. */
function spaced(dash: string): string {
  const spaceBeside = (edge: string): string => (/[\t-\r \x85\u200e\u200f\u2028\u2029]/.test(edge) ? '' : ' ');
  return spaceBeside(dash.charAt(0)) + dash + spaceBeside(dash.slice(-1));
}

/** Formats the ranges of one skeleton. */
export class RangeWriter {
  readonly #steps: SkeletonSteps;
  readonly #collapse: RangeCollapse;
  readonly #mantissaWriter: Writer<Layout>;
  /** By the dresses of the two ends. */
  readonly #frames = new WeakMap<Dress, WeakMap<Dress, Frame>>();

  constructor(steps: SkeletonSteps, collapse: RangeCollapse) {
    this.#steps = steps;
    this.#collapse = collapse;
    this.#mantissaWriter = createWriter({ ...steps.layout, exponent: undefined });
  }

  text(first: End, second: End): string {
    const frame = this.#frameOf(first, second);
    const { writer } = this.#steps;
    if (frame.shared.hidesNumber) return joinParts(visibleParts(frame.shared));
    const start = frame.first.hidesNumber
      ? ''
      : writeNumber(frame.sharesExponent ? this.#mantissaWriter : writer, first.shown);
    const end = frame.second.hidesNumber ? '' : writeNumber(writer, second.shown);
    return frame.before + start + frame.between + end + frame.after;
  }

  parts(first: End, second: End): NumberRangePart[] {
    const frame = this.#frameOf(first, second);
    const { shared, sharesExponent } = frame;
    if (shared.hidesNumber) return withSource(visibleParts(shared), 'shared');
    const writer = sharesExponent ? this.#mantissaWriter : this.#steps.writer;
    const endParts = ({ prefix, suffix, hidesNumber }: Affixes, { shown }: End): NumberPart[] =>
      prefix.concat(hidesNumber ? [] : numberParts(writer, shown), suffix);
    const exponent = sharesExponent
      ? numberParts(this.#steps.writer, second.shown).slice(numberParts(writer, second.shown).length)
      : [];
    return [
      withSource(shared.prefix, 'shared'),
      withSource(endParts(frame.first, first), 'startRange'),
      withSource([{ type: 'literal', value: frame.dash }], 'shared'),
      withSource(endParts(frame.second, second), 'endRange'),
      withSource(exponent.concat(shared.suffix), 'shared'),
    ].flat();
  }

  /** The dresses of the ends decide a frame, unless their digits bear on currency spacing or on the exponent. */
  #frameOf(first: End, second: End): Frame {
    const { layout } = this.#steps;
    const mayShareExponent = this.#collapse === 'all' && layout.exponent !== undefined;
    if (mayShareExponent || !isBetweenDigits(first.shown, layout) || !isBetweenDigits(second.shown, layout)) {
      return this.#createFrame(first, second);
    }
    let bySecond = this.#frames.get(first.dress);
    if (!bySecond) {
      bySecond = new WeakMap();
      this.#frames.set(first.dress, bySecond);
    }
    let frame = bySecond.get(second.dress);
    if (!frame) {
      frame = this.#createFrame(first, second);
      bySecond.set(second.dress, frame);
    }
    return frame;
  }

  #createFrame(start: End, end: End): Frame {
    const { locale, layout, writer } = this.#steps;
    const collapse = this.#collapse;
    const { affixes, naming } = start.dress;
    // Under a usage, the ends can be in different units.
    const isOneUnit = naming === end.dress.naming;
    const sharesName = isOneUnit && collapse !== 'none';
    const sharesPattern = isOneUnit && isSameAffixes(affixes, end.dress.affixes) && mayShare(collapse, affixes);
    const sharesExponent =
      !!layout.exponent && sharesPattern && collapse === 'all' && start.shown.exponent === end.shown.exponent;

    function ownAffixes({ dress, shown }: End): Affixes {
      const ofPattern = sharesPattern ? NO_AFFIXES : withCurrencySpacing(dress.affixes, writeNumber(writer, shown));
      return dress.naming && !sharesName ? nest(dress.naming(dress.keyword), ofPattern) : ofPattern;
    }
    const first = ownAffixes(start);
    const second = ownAffixes(end);

    const [opening = '', plainDash = '', closing = ''] = locale.numbers.patterns.range.split(/\{[01]\}/);
    const repeatsExponent = !!layout.exponent && !sharesExponent;
    const repeatsAffixes = !sharesPattern && visibleParts(affixes).length > 0;
    const dash = repeatsExponent || repeatsAffixes || (naming && !sharesName) ? spaced(plainDash) : plainDash;

    let shared: Affixes = {
      prefix: [{ type: 'literal', value: opening }],
      suffix: [{ type: 'literal', value: closing }],
    };
    if (sharesPattern) {
      const numbers = opening + writeNumber(writer, start.shown) + writeNumber(writer, end.shown) + closing;
      shared = nest(withCurrencySpacing(affixes, numbers), shared);
    }
    if (naming && sharesName) {
      shared = nest(naming(locale.plurals.ranges[`${start.dress.keyword} ${end.dress.keyword}`] ?? 'other'), shared);
    }
    return {
      shared,
      first,
      second,
      dash,
      sharesExponent,
      before: joinParts(shared.prefix.concat(first.prefix)),
      between: joinParts(first.suffix) + dash + joinParts(second.prefix),
      after: joinParts(second.suffix.concat(shared.suffix)),
    };
  }
}

function numberParts(writer: Writer<Layout>, shown: Shown): NumberPart[] {
  const parts: NumberPart[] = [];
  appendNumber(parts, writer, shown, false);
  return parts;
}

export function withSource(parts: readonly NumberPart[], source: NumberRangePart['source']): NumberRangePart[] {
  return trimParts(parts).map(({ type, value }) => ({ type, value, source }));
}
