// Tags with a region that has no locale of its own, and with the keywords of the `-u-` extension.
import type { Question, Topic } from '../question.ts';
import type { Random } from '../random.ts';

const LANGUAGES = ['en', 'de', 'fr', 'es', 'nl', 'ja', 'pl', 'hi', 'sv'];
/** Their calendar is the Gregorian one, and their currencies have no pattern of their own. */
const REGIONS = ['US', 'GB', 'JP', 'BR', 'IN', 'EG', 'SE', 'MX', 'KW', 'MV', 'AQ'];
const VALUES = {
  cf: ['account', 'standard'],
  co: ['phonebk'],
  cu: ['usd', 'jpy', 'chf', 'kwd', 'dollar'],
  fw: ['mon', 'fri', 'sun', 'xyz'],
  hc: ['h12', 'h23'],
  nu: ['latn', 'thai', 'deva', 'arab', 'arabext'],
  rg: [...REGIONS.map((region) => `${region.toLowerCase()}zzzz`), 'gbsct', 'zzzzzz'],
  sd: ['gbsct', 'usca'],
  va: ['posix'],
};

function tag(random: Random): string {
  const keywords = Object.entries(VALUES)
    .filter(() => random.chance(0.2))
    .flatMap(([key, values]) => [key, random.pick(values)]);
  const region = random.chance(0.8) ? [random.pick(REGIONS)] : [];
  return [random.pick(LANGUAGES), ...region, ...(keywords.length > 0 ? ['u', ...keywords] : [])].join('-');
}

/** Days near New Year, whose weeks depend on both of a region's rules. */
const DAYS = ['2021-01-03', '2022-01-01', '2024-12-30', '2026-01-02'].map((day) => `${day}T15:04Z`);

function question(random: Random, entry: '' | '/java'): Question {
  const locale = { $locale: tag(random) };
  if (random.chance(0.5)) {
    const factory = random.pick(['number', 'percent', 'currency', 'currency']);
    const calls = [['format', [-12345.678]]] as const;
    return { from: `number-pattern${entry}`, make: [`DecimalFormat.${factory}`, { locale }], calls };
  }
  const styles = { dateStyle: random.pick(['short', 'long']), timeStyle: 'short' };
  const makes: Question['make'][] = [
    ['DateFormat', 'Y w W', { locale }],
    ['DateFormat.styled', { ...styles, locale }],
    ...(entry ? [] : [['DateFormat.skeleton', 'jm', { locale }] as const]),
  ];
  return {
    from: `date-pattern${entry}`,
    make: random.pick(makes),
    calls: [['format', [{ $date: Date.parse(random.pick(DAYS)) }]]],
  };
}

export const topics: Topic[] = [
  { name: 'tags-icu', reference: 'icu', generate: (random) => question(random, '') },
  { name: 'tags-java', reference: 'java', generate: (random) => question(random, '/java') },
];
