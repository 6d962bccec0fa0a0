// Questions about date-pattern's root. Five faults of ICU for which no answer can be predicted are left out, and
// docs/differences.md lists them: weeks around the ten days that 1582 lacks, and at the turn of Persian years before 1;
// skeletons with a week and only its year or month; skeletons in Toki Pona, of whose long patterns ICU reads only the
// start; and parsing `Y` in calendars with other eras. So are the names of zones that the host's `Intl` cannot give.
import { loadLocale } from '@isoform/locale-data';
import { construct, invoke } from '../answer.ts';
import type { Call, Question, Topic, Value } from '../question.ts';
import type { Random } from '../random.ts';
import { loadSource } from '../sources.ts';
import { damaged, FIXED_ZONES, instant, NAMED_ZONES, pattern, STYLES, wholePattern } from './date/inputs.ts';

const from = 'date-pattern';
const LETTERS = 'GyYuUrQqMLwWdDFgEecabBhHkKmsSAzZOvVXx';
const CALENDARS = ['buddhist', 'japanese', 'roc', 'persian'];
const ZONES = [...FIXED_ZONES, 'GMT', 'GMT+00:00', 'Etc/GMT+5', 'US/Pacific', 'Asia/Jerusalem', ...NAMED_ZONES];
/** `Intl`, which names the zones, does not list these locales, and falls back further than ICU does. */
const NOT_IN_INTL = /^(bm-Nkoo|ha-Arab|kaa-Latn|mn-Mong|suz-Sunu|und)\b/;
const START_OF_MEIJI = Date.UTC(1868, 9, 24);
const YEAR_8000 = Date.UTC(8000, 0);

const MEAN_PERSIAN_YEAR = (12_053 / 33) * 86_400_000;
const PERSIAN_EPOCH = Date.UTC(622, 2, 21);

/** ICU misjudges which Persian years before the year 1 are leap years, and so the weeks at their turn. */
function endsEarlyPersianYear(time: number): boolean {
  const years = (time - PERSIAN_EPOCH) / MEAN_PERSIAN_YEAR;
  return years < 1 && Math.abs(years - Math.round(years)) < 0.03;
}

function instantFor(random: Random, tag: string): number {
  const time = instant(random);
  const isNearCutover = time > Date.UTC(1581, 11) && time < Date.UTC(1583, 1);
  // The earlier Japanese eras are refused, which a few calls are enough to show.
  const isBeforeMeiji = tag.includes('japanese') && time < START_OF_MEIJI && random.chance(0.98);
  return isNearCutover || isBeforeMeiji || endsEarlyPersianYear(time) ? instantFor(random, tag) : time;
}

function formatting(random: Random, tag: string, make: [string, ...Value[]], options: object = {}): Question {
  return {
    from,
    make: [
      ...make,
      { ...options, locale: { $locale: tag }, timeZone: random.pick(NOT_IN_INTL.test(tag) ? FIXED_ZONES : ZONES) },
    ],
    calls: random.list(4, 4, () => ['format', [{ $date: instantFor(random, tag) }]]),
  };
}

function styled(random: Random, tag: string): Question {
  const [dateStyle, timeStyle] = [random.pick(STYLES), random.pick(STYLES)];
  return formatting(
    random,
    tag,
    ['DateFormat.styled'],
    random.pick([{ dateStyle }, { timeStyle }, { dateStyle, timeStyle }]),
  );
}

function patternOrStyle(random: Random, tag: string): Question {
  if (random.chance(0.25)) return styled(random, tag);
  const end = random.chance(0.01) ? random.pick(["'", "'open", 'n', 'l']) : '';
  return formatting(random, tag, ['DateFormat', pattern(random, LETTERS) + end]);
}

/** For each field: how likely a skeleton has it, and its forms. */
type Choices = readonly (readonly [chance: number, forms: string])[];

const DATE_FIELDS: Choices = [
  [0.15, 'G GGGG GGGGG'],
  [0.65, 'y y y y yy yyyy u U r'],
  [0.08, 'Q QQ QQQ QQQQ qqq'],
  [0.8, 'M MM MMM MMM MMMM MMMM MMMMM L LLL LLLL'],
  [0.35, 'E EEE EEEE EEEEE EEEEEE c ccc cccc e eee'],
  [0.7, 'd d dd'],
];
const TIME_FIELDS: Choices = [
  [0.9, 'j j jj jjj jjjjj J C CC h hh H HH K k Bh BBBBh bh ha haaaa'],
  [0.8, 'm mm'],
  [0.4, 's ss sS sSSS'],
  [0.25, 'z zzzz v vvvv Z ZZZZ ZZZZZ O OOOO X XXX xx VV VVVV'],
];

function skeleton(random: Random, tag: string): Question {
  if (tag.startsWith('tok')) return styled(random, tag);
  const choices = random.pick([DATE_FIELDS, TIME_FIELDS, [...DATE_FIELDS, ...TIME_FIELDS]]);
  const fields = choices.map(([chance, forms]) => (random.chance(chance) ? random.pick(forms.split(' ')) : ''));
  const source = random.chance(0.02)
    ? random.pick(['w', 'Ew', 'wd', 'yMMMw', 'W', 'D', 'F', 'g', 'A', 'Y', 'YMd', 'yD', 'jmB'])
    : (random.chance(0.1) ? fields.reverse() : fields).join(random.pick(['', '', '', ' ', '-']));
  return formatting(random, tag, ['DateFormat.skeleton', source]);
}

function calendarOrClock(random: Random, locales: readonly string[]): Question {
  const calendar = `ca-${random.pick([...CALENDARS, 'gregory'])}`;
  const clock = `hc-${random.pick(['h11', 'h12', 'h23', 'h24'])}`;
  const region = `rg-${random.pick(['us', 'de', 'in', 'jp'])}zzzz`;
  const keywords = random.pick([calendar, calendar, calendar, clock, `${calendar}-${clock}`, `${calendar}-${region}`]);
  const language = random.chance(0.1) ? 'ja' : random.pick(locales);
  // With a region as a keyword, ICU gives the root a 12-hour clock, whatever the region's is.
  const tag = `${language}-u-${language === 'und' ? calendar : keywords}`;
  return random.pick([patternOrStyle, styled, skeleton])(random, tag);
}

/** There ICU reads `Y`, of the first of the `DATES`, as a Gregorian year. */
const HAS_OTHER_ERAS = /^th|-u-ca-/;
const DATES = [
  'YYYY ww EEE',
  'yyyy-MM-dd',
  'yyyyMMdd',
  'M/d/yy',
  'd. MMM y',
  'EEE, d MMM y G',
  'EEEE d MMMM y',
  'Gy年M月d日',
  'y DDD',
  'y LLLL',
  'QQQ y',
  'y M W E',
  'y M F E',
];
const PARSING_TAGS = [
  ...['en-US', 'en-US', 'de-DE', 'ru-RU', 'ar-EG', 'ja-JP', 'tr-TR', 'he-IL', 'fr-FR'],
  ...['th-TH', 'fa-IR', 'ja-JP-u-ca-japanese', 'zh-Hant-TW-u-ca-roc'],
];

// The texts to parse are printed by Isoform, which the other topics hold to ICU.
const entry = await loadSource(from);
const parsingLocales = await Promise.all(PARSING_TAGS.map((tag) => loadLocale(tag)));

/** A text as it was printed, or with a slip. A zone's text stays whole. */
function parsing(random: Random, strict: boolean): Question {
  const index = random.integer(0, PARSING_TAGS.length - 1);
  const tag = PARSING_TAGS[index] as string;
  const timeZone = random.pick([...FIXED_ZONES, ...NAMED_ZONES]);
  const source = wholePattern(random, HAS_OTHER_ERAS.test(tag) ? DATES.slice(1) : DATES, [
    'Z',
    'XXX',
    'XX',
    'z',
    'zzzz',
    'OOOO',
    'xxxxx',
  ]);
  const format = construct(entry, ['DateFormat', source, { locale: parsingLocales[index], timeZone }]);
  const hasZone = /[zZXxO]/.test(source);
  // Read back, a year without its century or era is another, in which the zone may have had another name.
  const lacksEra = tag.includes('japanese') ? !source.includes('G') : /\byy\b|YYYY/.test(source) || tag.includes('roc');
  const calls = random.list(4, 4, (): Call => {
    const isWhole = hasZone || random.chance(0.3);
    // A year of five digits does not fit `yyyyMMdd`, and a slip must not carry a date across 1582.
    const anyTime = isWhole ? instantFor(random, tag) % YEAR_8000 : random.integer(-3e12, 4e12);
    const time = lacksEra
      ? random.integer(1.6e12, 2e12)
      : Math.max(anyTime, tag.includes('japanese') ? START_OF_MEIJI : -Infinity);
    const text = invoke(format, 'format', [time]) as string;
    return ['parseAt', [isWhole ? text : damaged(random, text)]];
  });
  return { from, make: ['DateFormat', source, { locale: { $locale: tag }, timeZone, strict }], calls };
}

export const topics: Topic[] = [
  { name: 'date-icu', reference: 'icu', generate: (random, locales) => patternOrStyle(random, random.pick(locales)) },
  {
    name: 'date-icu-skeleton',
    reference: 'icu',
    generate: (random, locales) => skeleton(random, random.pick(locales)),
  },
  { name: 'date-icu-calendars', reference: 'icu', generate: calendarOrClock },
  { name: 'date-icu-parse', reference: 'icu', generate: (random) => parsing(random, false) },
  { name: 'date-icu-strict', reference: 'icu', generate: (random) => parsing(random, true) },
];
