import { loadLocale } from '@isoform/locale-data';
import { construct, invoke } from '../answer.ts';
import type { Call, Question, Topic, Value } from '../question.ts';
import type { Random } from '../random.ts';
import { loadSource } from '../sources.ts';
import { damaged, instant, pattern, STYLES, wholePattern } from './date/inputs.ts';
import {
  inSomeJdk,
  javaTag,
  javaZone,
  localeAndZone,
  modernInstant,
  tagWithKeyword,
  temporalValue,
} from './date/java-inputs.ts';

const from = 'date-pattern/java';
const LETTERS = 'GyYMLwWDdFEuaHkKhmsSzZX';
const DATES = [
  'yyyy-MM-dd',
  'yyyyMMdd',
  'M/d/yy',
  'EEE, d MMM y G',
  'EEEE d MMMM y',
  'y DDD',
  'y LLLL',
  'y M W E',
  'y M F E',
];
const CALENDAR_DATES = ['GGGG yyyy-MM-dd', 'G y MMM d', 'EEEE d MMMM y G'];
const YEAR_8000 = Date.UTC(8000, 0);

// The texts to parse are printed by Isoform, which the other topics hold to the JDK.
const entry = await loadSource(from);
const GREGORIAN_TAGS = ['en-US', 'en-IN', 'en-CA', 'de-DE', 'ru-RU', 'ar-EG', 'ja-JP', 'tr-TR', 'he-IL', 'fr-FR'];
const CALENDAR_TAGS = ['th-TH', 'ja-JP-u-ca-japanese', 'en-US-u-ca-japanese', 'en-US-u-ca-buddhist'];
const parsingLocales = new Map(
  await Promise.all([...GREGORIAN_TAGS, ...CALENDAR_TAGS].map(async (tag) => [tag, await loadLocale(tag)] as const)),
);

const formats = (random: Random, value: (random: Random) => Value): Call[] =>
  random.list(4, 4, () => ['format', [value(random)]]);

function styles(random: Random): Record<string, string> {
  const [dateStyle, timeStyle] = [random.pick(STYLES), random.pick(STYLES)];
  return random.pick<Record<string, string>>([{ dateStyle }, { timeStyle }, { dateStyle, timeStyle }]);
}

function formatting(random: Random, tag: string, time: (random: Random) => number, letters = LETTERS): Question {
  const options = localeAndZone(random, tag);
  const source = pattern(random, letters) + (random.chance(0.03) ? random.pick(["'", "'open", 'n', 'l']) : '');
  // The JDK's week year is off by one in some years before Christ.
  const calls = formats(random, () => ({ $date: source.includes('Y') ? modernInstant(random) : time(random) }));
  if (random.chance(0.25)) return { from, make: ['DateFormat.styled', { ...styles(random), ...options }], calls };
  return { from, make: ['DateFormat', source, options], calls };
}

/**
 * The JDK reads weeks in 1582 otherwise than it prints them, and week years near the year 1 wrongly, and it overflows on
 * a number of ten digits.
 */
function showsParseFault(source: string, text: string): boolean {
  const ascii = text.replace(/[٠-٩]/g, (digit) => `${digit.charCodeAt(0) - 0x660}`);
  return (
    (/[wWFEu]/.test(source) && ascii.includes('1582')) ||
    (source[0] === 'Y' && !/^[1-9]\d{3} /.test(ascii)) ||
    /[1-9]\d{9}/.test(ascii)
  );
}

function parsing(random: Random, strict: boolean): Question {
  const isGregorian = random.chance(0.85);
  const tag = random.pick(isGregorian ? GREGORIAN_TAGS : CALENDAR_TAGS);
  const timeZone = javaZone(random);
  const dates = isGregorian ? [...DATES, 'YYYY ww EEE'] : CALENDAR_DATES;
  const source =
    isGregorian && random.chance(0.4)
      ? pattern(random, 'GyMLwWDdFEuaHkKhmsS')
      : wholePattern(random, dates, ['Z', 'X', 'XX', 'XXX', 'z', 'zzzz']);
  function someText(): string {
    const printedIn = random.chance(0.7) ? timeZone : javaZone(random);
    const format = construct(entry, ['DateFormat', source, { locale: parsingLocales.get(tag), timeZone: printedIn }]);
    // A year of five digits does not fit `yyyyMMdd`.
    const text = invoke(format, 'format', [
      isGregorian ? instant(random) % YEAR_8000 : modernInstant(random),
    ]) as string;
    if (random.chance(0.5)) return text;
    // The JDK takes a Japanese year that is missing for 0, so there only a number changes.
    return tag.includes('japanese') ? text.replace(/\d(?=\D*$)|\d(?=-)/, random.pick('0139')) : damaged(random, text);
  }
  const calls = random
    .list(4, 4, someText)
    .map((text): Call => ['parseAt', [showsParseFault(source, text) ? 'x' : text]]);
  return { from, make: ['DateFormat', source, { locale: { $locale: tag }, timeZone, strict }], calls };
}

/** Mostly with counts that the letter allows. */
function timeField(random: Random): string {
  const [letters, counts] = random.pick<[string, number[]]>([
    ['uyYgAnN', [1, 2, 3, 4, 5, 11, 19]],
    ['GQqMLEeXxZ', [1, 2, 3, 4, 5]],
    ['GQqMLEeczS', [1, 3, 4, 4]],
    ['wdDhKkHms', [1, 2]],
    ['WFaBOv', [1]],
    ['BOvzc', [4]],
    ['V', [2]],
  ]);
  const count = random.chance(0.03) ? random.pick([2, 3, 6, 10, 20]) : random.pick(counts);
  return random.pick(letters).repeat(count);
}

function timePattern(random: Random): string {
  // A separator follows each padded field: the JDK fails on one that another number follows at once.
  const field = (): string =>
    random.chance(0.1) ? `${'p'.repeat(random.integer(1, 12))}${timeField(random)} ` : timeField(random);
  const text = (): string =>
    random.pick([' ', ' ', '-', ':', '', '年', "'at'", " '' ", " 'o''c' ", "'[#]'", '[', ' [']);
  const piece = (): string => (random.chance(0.3) ? `[${field()}${text()}]` : field() + text());
  return (
    random.list(1, 4, piece).join('') +
    (random.chance(0.03) ? random.pick(["'", ']]]]]', '#', '{', 'b', 'p', 'p ']) : '')
  );
}

function timeFormatting(random: Random, locales: readonly string[]): Question {
  const options = { locale: { $locale: javaTag(random, locales) }, timeZone: javaZone(random) };
  const calls = formats(random, temporalValue);
  if (random.chance(0.8)) return { from, make: ['DateTimeFormatter.ofPattern', timePattern(random), options], calls };
  const locale = inSomeJdk(random, javaTag(random, locales));
  return { from, make: ['DateTimeFormatter.ofLocalized', { ...styles(random), ...options, locale }], calls };
}

const topic = (name: string, generate: Topic['generate']): Topic => ({ name, reference: 'java', generate });

export const topics: Topic[] = [
  topic('date-java-format', (random, locales) => {
    const tag = javaTag(random, locales);
    return formatting(random, tag, /^(th-TH|ja-JP-u)/.test(tag) ? modernInstant : instant);
  }),
  topic('date-java-zones', (random, locales) => formatting(random, javaTag(random, locales), modernInstant, 'zzzZ')),
  topic('date-java-calendars', (random, locales) =>
    formatting(
      random,
      `${random.pick(locales.filter((tag) => tag !== 'und'))}-u-ca-${random.pick(['buddhist', 'japanese'])}`,
      modernInstant,
    ),
  ),
  topic('date-java-keywords', (random, locales) => formatting(random, tagWithKeyword(random, locales), modernInstant)),
  topic('date-java-parse', (random) => parsing(random, false)),
  topic('date-java-strict', (random) => parsing(random, true)),
  topic('date-time-formatter', timeFormatting),
];
