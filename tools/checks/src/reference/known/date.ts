import { OTHER_DATA_IN_JAVA } from '@isoform/cases/generators/date/locales';
import { type Difference, isRecord, type KnownDifference, type Value } from '@isoform/cases/question';

function optionsOf({ make }: Difference): Record<string, unknown> {
  const options = make?.at(-1);
  return isRecord(options) ? options : {};
}

const tagOf = (difference: Difference): string =>
  (optionsOf(difference).locale as { $locale?: string })?.$locale ?? 'en-US';

/** The pattern or skeleton without its quoted text. A long or full time style counts as its zone name. */
function lettersOf(difference: Difference): string {
  const source = difference.make?.[1];
  if (typeof source === 'string') return source.replace(/'[^']*('|$)/g, ' ');
  return { full: 'zzzz', long: 'z' }[String(optionsOf(difference).timeStyle)] ?? '';
}

const hasNamedZone = (difference: Difference): boolean => String(optionsOf(difference).timeZone).includes('/');
const parsedTime = (answer: Value): number | undefined => (answer as { value?: { $date: number } }).value?.$date;
const textOf = ({ call }: Difference): string => (call[0] === 'parseAt' ? String(call[1]?.[0]) : '');
const errorIndexOf = (answer: Value): number => (answer as { errorIndex: number }).errorIndex;
const fails = (answer: Value): boolean => isRecord(answer) && 'errorIndex' in answer;

/** The instant that was formatted, or that the reference read. */
function timeOf({ call, reference }: Difference): number {
  return (call[1]?.[0] as { $date?: number } | undefined)?.$date ?? parsedTime(reference) ?? NaN;
}

const isAroundCutover = (time: number): boolean => time >= Date.UTC(1582, 9, 1) && time < Date.UTC(1583, 0, 15);

export const KNOWN_IN_JAVA: KnownDifference[] = [
  {
    reason: 'The JDK has other data for the locale',
    covers: (difference) => OTHER_DATA_IN_JAVA.has(tagOf(difference)),
  },
  {
    reason: "The names of zones are the host's",
    covers: (difference) =>
      difference.call[0] === 'format' && hasNamedZone(difference) && lettersOf(difference).includes('z'),
  },
  {
    reason: 'Java reports a bad offset at the character, and Isoform where the offset starts',
    covers: (difference) =>
      fails(difference.reference) &&
      /[zZX]/.test(lettersOf(difference)) &&
      (fails(difference.isoform) || /GMT[+-]/.test(textOf(difference))),
  },
  {
    reason: 'Java parses a date that no Date can hold',
    covers: (difference) => fails(difference.isoform) && Math.abs(timeOf(difference)) > 8.64e15,
  },
  {
    reason: 'Java wraps a number at 32 bits',
    covers: (difference) => /(?![0٠])\p{Nd}{10}/u.test(textOf(difference)),
  },
  {
    reason: 'Java reads weeks in October 1582 otherwise than it prints them',
    covers: (difference) =>
      textOf(difference) !== '' && isAroundCutover(timeOf(difference)) && /[FWw]/.test(lettersOf(difference)),
  },
  {
    reason: 'Java changes to the Julian calendar when F counts back across 1582',
    covers: (difference) =>
      lettersOf(difference).includes('F') &&
      /-\p{Nd}{5}/u.test(textOf(difference)) &&
      timeOf(difference) < Date.UTC(1582, 9),
  },
  {
    reason: 'Java reads the name of any zone, and Isoform those that its own zone had around the date',
    covers: (difference) =>
      lettersOf(difference).endsWith('z') &&
      !fails(difference.reference) &&
      fails(difference.isoform) &&
      /^\p{L}/u.test(textOf(difference).slice(errorIndexOf(difference.isoform))),
  },
  {
    reason: 'Java applies an era to a week year that already has its sign',
    covers: (difference) =>
      difference.call[0] === 'parseAt' &&
      // A year below 1 sets the era too.
      /[Gy].*Y|Y.*G/.test(lettersOf(difference)) &&
      Math.min(parsedTime(difference.isoform) ?? 0, timeOf(difference)) < Date.UTC(100, 0),
  },
  {
    reason: 'Where spaces come before a bad field, Java reports their other end',
    covers: (difference) => {
      const [start, end] = [difference.reference, difference.isoform].map(errorIndexOf).sort((a, b) => a - b);
      return (
        fails(difference.reference) && fails(difference.isoform) && /^ +$/.test(textOf(difference).slice(start, end))
      );
    },
  },
  {
    reason: 'Java has no rule for a weekday outside 1 to 7',
    covers: (difference) =>
      lettersOf(difference).includes('u') &&
      !fails(difference.reference) &&
      !fails(difference.isoform) &&
      difference.call[0] === 'parseAt' &&
      Math.abs(timeOf(difference) - (parsedTime(difference.isoform) ?? NaN)) >= 82_800_000,
  },
  {
    reason: "Java takes a zone's name for today's offset, and misreads the GMT formats that it prints",
    covers: (difference) =>
      difference.call[0] === 'parseAt' &&
      lettersOf(difference).includes('z') &&
      !fails(difference.isoform) &&
      (hasNamedZone(difference) || /GMT[+-]/.test(textOf(difference))),
  },
  {
    reason: "Java's week year is off by one in some years before Christ",
    covers: (difference) =>
      difference.call[0] === 'format' &&
      lettersOf(difference).includes('Y') &&
      timeOf(difference) < Date.parse('0001-01-01'),
  },
];
