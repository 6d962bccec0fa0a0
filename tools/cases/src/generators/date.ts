import { loadLocale } from '@isoform/locale-data';
import { KNOWN_IN_JAVA } from '../../../checks/src/reference/known/date.ts';
import { construct, invoke } from '../answer.ts';
import type { Call, Question, Topic } from '../question.ts';
import type { Random } from '../random.ts';
import { loadSource } from '../sources.ts';
import { damaged, FIXED_ZONES, instant, NAMED_ZONES, pattern, STYLES, wholePattern } from './date/inputs.ts';

const ICU = 'date-pattern';
const JAVA = 'date-pattern/java';
const LETTERS = { [ICU]: 'GyYuUrQqMLwWdDFgEecabBhHkKmsSAzZOvVXx', [JAVA]: 'GyYMLwWDdFEuaHkKhmsSzZX' };
const DATES = [
  'yyyy-MM-dd',
  'yyyyMMdd',
  'M/d/yy',
  'EEE, d MMM y G',
  'EEEE d MMMM y',
  'y DDD',
  'YYYY ww EEE',
  'y LLLL',
  'y M W E',
  'y M F E',
];
const YEAR_8000 = Date.UTC(8000, 0);
type From = keyof typeof LETTERS;

// The texts to parse are printed by Isoform, which the other topics hold to the references.
const entries = { [ICU]: await loadSource(ICU), [JAVA]: await loadSource(JAVA) };
const PARSING_TAGS = ['en-US', 'de-DE', 'ru-RU', 'ar-EG', 'ja-JP', 'tr-TR', 'he-IL'];
const parsingLocales = await Promise.all(PARSING_TAGS.map((tag) => loadLocale(tag)));

const zone = (random: Random): string => random.pick(random.chance(0.5) ? FIXED_ZONES : NAMED_ZONES);
const formats = (random: Random): Call[] => random.list(4, 4, () => ['format', [{ $date: instant(random) }]]);

function formatting(random: Random, locales: readonly string[], from: From): Question {
  const options = { locale: { $locale: random.pick(locales) }, timeZone: zone(random) };
  if (random.chance(0.75)) {
    const source = pattern(random, LETTERS[from]) + (random.chance(0.03) ? random.pick(["'", "'open", 'n', 'l']) : '');
    return { from, make: ['DateFormat', source, options], calls: formats(random) };
  }
  const [dateStyle, timeStyle] = [random.pick(STYLES), random.pick(STYLES)];
  const styles = random.pick([{ dateStyle }, { timeStyle }, { dateStyle, timeStyle }]);
  return { from, make: ['DateFormat.styled', { ...styles, ...options }], calls: formats(random) };
}

/** Java's parser is matched on any text. ICU's is matched on what it prints. */
function parsing(random: Random, from: From): Question {
  const index = random.integer(0, PARSING_TAGS.length - 1);
  const timeZone = zone(random);
  const source =
    from === JAVA && random.chance(0.5)
      ? pattern(random, 'GyYMLwWDdFEuaHkKhmsS')
      : wholePattern(random, DATES, ['Z', 'XXX', 'XX', 'zzzz', ...(from === ICU ? ['z', 'OOOO', 'xxxxx', 'VV'] : [])]);
  const format = construct(entries[from], ['DateFormat', source, { locale: parsingLocales[index], timeZone }]);
  const calls = random.list(4, 4, (): Call => {
    // A year of five digits does not fit `yyyyMMdd`.
    const text = invoke(format, 'format', [instant(random) % YEAR_8000]) as string;
    return ['parseAt', [from === JAVA && random.chance(0.5) ? damaged(random, text) : text]];
  });
  return { from, make: ['DateFormat', source, { locale: { $locale: PARSING_TAGS[index] }, timeZone }], calls };
}

export const topics: Topic[] = [
  {
    name: 'date-java',
    reference: 'java',
    generate: (random, locales) => formatting(random, locales, JAVA),
    known: KNOWN_IN_JAVA,
  },
  { name: 'date-java-parse', reference: 'java', generate: (random) => parsing(random, JAVA), known: KNOWN_IN_JAVA },
];
