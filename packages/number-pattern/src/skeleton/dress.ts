// A number is dressed in layers, which a range can share between its ends: the pattern's affixes (sign, currency,
// compact word), and the name around those. Each dress is made when a number first needs it.
import type { Numeric } from '@isoform/decimal-core';
import { hasDigits, isNegative, pointOf, type Shown, stripZeros, toDouble } from '@isoform/decimal-core/internal';
import { createSpacedTemplate } from '../engine/currency-spacing.ts';
import { createTemplate, type Template } from '../engine/format.ts';
import type { Affixes, Layout, NumberPart } from '../engine/types.ts';
import type { Writer } from '../engine/write.ts';
import { type Abbreviation, atPoint } from '../locale/abbreviations.ts';
import { resolveAffix } from '../locale/affix.ts';
import { type Naming, nest } from './names.ts';
import { APPROXIMATELY, SIGN_COUNT, signedAffixes, signOf } from './signs.ts';
import type { SignDisplay } from './skeleton.ts';

/** The layers around the numbers of one sign, compact word and plural form. */
export interface Dress {
  /** Those of the pattern, without currency spacing. */
  readonly affixes: Affixes;
  /** The same function for all numbers that can share their name. */
  readonly naming: Naming | undefined;
  /** The plural keyword of the name, if there is one. */
  readonly keyword: string;
  /** All layers together. */
  readonly template: Template;
}

export interface DressSettings {
  /** The locale's pattern for a number that is not abbreviated. */
  readonly pattern: string;
  readonly abbreviations: readonly (Abbreviation | undefined)[] | undefined;
  /** What `¤` prints. */
  readonly symbol: string;
  readonly naming: Naming | undefined;
  /** Whether the name has more than one form. */
  readonly inflects: boolean;
  readonly when: SignDisplay['when'];
  readonly writer: Writer<Layout>;
  readonly select: (shown: Shown) => string;
  /** In compact notation, ICU makes a name agree with the number as it would be rounded without it. */
  readonly roundUnabbreviated: ((value: Numeric) => Shown) | undefined;
}

/** The dresses of one pattern, by sign. */
interface Rack {
  readonly pattern: string;
  readonly isCompact: boolean;
  readonly unnamed: (Dress | undefined)[];
  /** One for each keyword that has occurred. */
  readonly named: (Dress[] | undefined)[];
}

/** The racks of the compact patterns for one magnitude. */
interface CompactRacks {
  readonly other: Rack;
  /** By plural keyword or exact value. Absent if `other` is the only form. */
  readonly byForm: ReadonlyMap<string, Rack> | undefined;
  readonly hasExactForms: boolean;
}

function createRack(pattern: string, isCompact: boolean): Rack {
  return { pattern, isCompact, unnamed: Array(SIGN_COUNT).fill(undefined), named: Array(SIGN_COUNT).fill(undefined) };
}

function createCompactRacks({ forms, isUniform }: Abbreviation, plain: Rack): CompactRacks {
  const rackOf = (pattern: string): Rack => (pattern === '0' ? plain : createRack(pattern, true));
  const byForm = new Map(Object.entries(forms).map(([form, pattern]) => [form, rackOf(pattern)]));
  return {
    other: byForm.get('other') as Rack,
    byForm: isUniform ? undefined : byForm,
    hasExactForms: Object.keys(forms).some((form) => /\d/.test(form)),
  };
}

/** The form agrees with the digits before the word, and a whole number of them can have a form of its own. */
function compactRack(
  { other, byForm, hasExactForms }: CompactRacks,
  shown: Shown,
  select: DressSettings['select'],
): Rack {
  if (!byForm) return other;
  const { units, scale, fractionDigits, integerDigits } = shown;
  const isExact = hasExactForms && !isNegative(units) && stripZeros(shown, 0).scale <= 0;
  const exact = isExact ? byForm.get(`${toDouble(shown)}`) : undefined;
  return exact ?? byForm.get(select({ units, scale, fractionDigits, integerDigits, exponent: 0 })) ?? other;
}

function createUnnamed({ pattern, isCompact }: Rack, sign: number, { symbol, writer }: DressSettings): Dress {
  const { prefix, suffix, hidesNumber } = signedAffixes(pattern, sign);
  const resolve = (tokens: readonly NumberPart[]): NumberPart[] =>
    resolveAffix(tokens, writer.layout.symbols, () => symbol).map(({ type, value }) => ({
      type: isCompact && type === 'literal' ? 'compact' : type,
      value,
    }));
  const affixes = { prefix: resolve(prefix), suffix: resolve(suffix), hidesNumber };
  return { affixes, naming: undefined, keyword: 'other', template: createSpacedTemplate(affixes, writer) };
}

export function createDresser(
  settings: DressSettings,
): (shown: Shown, value: Numeric, isApproximate?: boolean) => Dress {
  const { abbreviations, naming, inflects, when, writer, select, roundUnabbreviated } = settings;
  const plain = createRack(settings.pattern, false);
  const compact = abbreviations?.map((abbreviation) => abbreviation && createCompactRacks(abbreviation, plain));

  function rackOf(shown: Shown): Rack {
    if (!compact || !hasDigits(shown)) return plain;
    const racks = atPoint(compact, (shown.units ? pointOf(shown) : 1) + shown.exponent);
    return racks ? compactRack(racks, shown, select) : plain;
  }

  return (shown, value, isApproximate = false) => {
    const rack = rackOf(shown);
    const sign = signOf(when, shown) + (isApproximate ? APPROXIMATELY : 0);
    rack.unnamed[sign] ??= createUnnamed(rack, sign, settings);
    if (!naming) return rack.unnamed[sign];

    const keyword = inflects ? select(roundUnabbreviated?.(value) ?? shown) : 'other';
    rack.named[sign] ??= [];
    for (const dress of rack.named[sign]) {
      if (dress.keyword === keyword) return dress;
    }
    const { affixes } = rack.unnamed[sign];
    const dress = { affixes, naming, keyword, template: createTemplate(nest(naming(keyword), affixes), writer) };
    rack.named[sign].push(dress);
    return dress;
  };
}
