import { createRequire } from 'node:module';
import { type Difference, isRecord, type KnownDifference, throws, type Value } from '@isoform/cases/question';

const skeletonOf = ({ make }: Difference): string => String(make?.[1]);

function tagOf({ make = [''] }: Difference): string {
  return /"\$locale":"([^"]+)"/.exec(JSON.stringify(make))?.[1] ?? 'en-US';
}

const cldr = createRequire(new URL('../../../../generate/', import.meta.url));

/** Whether the locale's own currency, or the one in the skeleton, has a pattern or separators of its own there. */
function hasSpecialCurrency(difference: Difference): boolean {
  const tag = tagOf(difference);
  const code = /currency\/(\w+)/.exec(skeletonOf(difference))?.[1];
  if (!code || tag === 'en-US') return false;
  const { currencies } = cldr(`cldr-numbers-full/main/${tag}/currencies.json`).main[tag].numbers;
  const isSpecial = (name: string): boolean => !!(currencies[name]?.pattern ?? currencies[name]?.decimal);
  const leaks = new Intl.Locale(tag).region && ['EUR', 'CVE', 'TRY'].some(isSpecial);
  return !!leaks || (isSpecial(code) && skeletonOf(difference).includes('full-name'));
}

function textOf(answer: Value | undefined): string {
  if (Array.isArray(answer)) return answer.map(textOf).join('');
  return String(isRecord(answer) ? (answer.text ?? answer.value ?? '') : answer);
}

/** The reference is the ICU inside Node, so `Intl` knows which locales it has. */
export const NOT_IN_ICU: KnownDifference = {
  reason: 'ICU ships no data for this locale of CLDR',
  covers: (difference) => new Intl.NumberFormat(tagOf(difference)).resolvedOptions().locale !== tagOf(difference),
};

export const KNOWN: KnownDifference[] = [
  NOT_IN_ICU,
  {
    reason: 'Under rounding-mode-unnecessary, ICU judges an approximation of a double, and throws',
    covers: (difference) =>
      skeletonOf(difference).includes('unnecessary') &&
      throws(difference.reference) &&
      (difference.call[1] ?? []).some((value) => typeof value === 'number' && !Number.isInteger(value)),
  },
  {
    reason: 'ICU picks a plural form by the nearest double, which can lack the fraction',
    covers: (difference) =>
      /unit/.test(skeletonOf(difference)) &&
      tagOf(difference) !== 'en-US' &&
      /^\d{15,}\./.test(String(difference.call[1]?.[0])),
  },
  {
    reason: 'ICU turns the hyphen of a compact word into a plus sign',
    covers: ({ reference, isoform }) => /\p{L}\+\p{L}/u.test(textOf(reference)) && /\p{L}-\p{L}/u.test(textOf(isoform)),
  },
  {
    reason: "ICU lacks long compact patterns that CLDR's JSON has for ast and ps",
    covers: (difference) => /^(ast|ps)\b/.test(tagOf(difference)) && /KK|compact-long/.test(skeletonOf(difference)),
  },
  {
    reason: 'ICU scales an approximation of a double, which shows beyond 15 digits',
    covers: (difference) =>
      skeletonOf(difference).includes('scale/') &&
      /0{9}[1-9]|9{12}/.test(textOf(difference.reference).replace(/\D/g, '')) &&
      /[*+]|unlimited/.test(skeletonOf(difference)),
  },
  {
    reason: "ICU's data for fr-CH and sr-Cyrl-ME differ from CLDR's JSON",
    covers: (difference) => ['fr-CH', 'sr-Cyrl-ME'].includes(tagOf(difference)),
  },
  {
    reason: "ICU puts a currency's name last in Burmese, and CLDR's JSON first",
    covers: (difference) =>
      tagOf(difference) === 'my' && /currency.*full-name|full-name.*currency/.test(skeletonOf(difference)),
  },
  {
    reason: "CLDR's JSON lacks what a locale says about numbering systems that it does not use",
    covers: (difference) => tagOf(difference) !== 'en-US' && /numbering-system\/(?!latn)/.test(skeletonOf(difference)),
  },
  {
    reason: "ICU applies one currency's own pattern to other currencies, and beside a full name",
    covers: hasSpecialCurrency,
  },
  {
    reason: 'ICU takes the wrong plural form with a negative exponent',
    covers: (difference) =>
      /(^| )(E|scientific|engineering)/.test(skeletonOf(difference)) &&
      /unit/.test(skeletonOf(difference)) &&
      tagOf(difference) !== 'en-US' &&
      (difference.call[1] ?? []).some((value) => Math.abs(Number(value)) < 1 || /scale/.test(skeletonOf(difference))),
  },
  {
    reason: "ICU puts a range's shared sign or compact word outside a name that stands in front",
    covers: (difference) => {
      const [theirs, ours] = [textOf(difference.reference), textOf(difference.isoform)];
      const isReordered = theirs !== ours && [...theirs].sort().join('') === [...ours].sort().join('');
      return difference.make?.[0] === 'NumberRangeFormatter' && skeletonOf(difference).includes('unit') && isReordered;
    },
  },
  {
    reason: 'ICU gives the ends of a range without their exponent, and cut to the integer width',
    covers: (difference) => {
      const { reference, isoform } = difference;
      const isSameText =
        isRecord(reference) &&
        isRecord(isoform) &&
        !!reference.text &&
        reference.text === isoform.text &&
        reference.identity === isoform.identity;
      return isSameText && /(^| )(K|E|compact|scientific|engineering|integer-width)/.test(skeletonOf(difference));
    },
  },
  {
    reason: 'ICU shifts the sources of a range by one after a shared currency with a space',
    covers: ({ call, isoform }) =>
      call[0] === 'formatToParts' &&
      JSON.stringify(isoform).includes('"currency","value"') &&
      JSON.stringify(isoform).includes('"\u00a0","source":"shared"},{"type":"integer"'),
  },
  {
    reason: 'ICU pads an exponent inside a surrogate pair',
    covers: ({ reference }) => /\\ud[89ab]/.test(JSON.stringify(reference)),
  },
  {
    reason: 'ICU accepts an increment that is not positive, and a currency code that is not three letters',
    covers: (difference) =>
      throws(difference.isoform) &&
      /increment\/(-|[0.]+(?![\d.]))|currency\/\S*[^a-zA-Z\s]/.test(skeletonOf(difference)),
  },
  {
    reason: 'ICU reads unlimited fraction digits as none when significant digits follow',
    covers: (difference) => /(^| )\.[*+]\/@/.test(skeletonOf(difference)),
  },
  {
    reason: 'Where an increment moves a number to another power of ten, ICU always takes the next higher exponent',
    covers: (difference) =>
      /increment\/(0?\.\d?3|3|2\.5|5|1\d+|1E\d|2)/.test(skeletonOf(difference)) &&
      /(^| )(K|E|compact|scientific|engineering)/.test(skeletonOf(difference)),
  },
];
