import { type Call, double, type Question, type Topic, type Value } from '../question.ts';
import type { Random } from '../random.ts';

const words = (text: string): string[] => text.split(';');

/** Other topics cover the data of every locale. These differ in their plural rules, digits, signs and calendars. */
const LOCALES = words(
  'en-US;en-GB;en-IN;de-DE;fr-FR;pl-PL;ru-RU;ja-JP;cs-CZ;nl-NL;ar-EG;cy-GB;he-IL;pt-PT;es-ES;th-TH',
);
const ZONES = words('UTC;UTC;GMT+05:30;Europe/Berlin;America/New_York');
const TEXTS = words("a; b ;.;'';';'{';'}';'{0}';'#';#;|;'|';<;é😀;it's; ;x");
const NUMBER_STYLES = words(";,integer;,percent;,currency; , PERCENT ;,0.0;,#,##0.00;, 0.#;,'#'0;,0.00;,#%;,0.###E0");
const DATE_STYLES = words(';,short;,medium; , SHORT;,yyyy-MM-dd;,EEE d MMM');
const NUMBERS = [0, 1, 2, 3, 5, 11, 21, 22, -1, 1.5, 0.5, 1.0001, 0.9999, 1000, 1234.5678, 1e6, -0, Infinity];
const PLURAL_KEYS = words('=0;=1;=1.5;zero;one;two;few;many');

interface Grammar {
  readonly isJava: boolean;
  /**
   * Under `doubleRequired`, ICU repeats the text before a `#` and reads the printed number as a message. No answer can
   * be predicted from that, so such messages have no `#` in a plural.
   */
  readonly isDoubleRequired?: boolean;
  readonly isInPlural?: boolean;
  readonly isNested?: boolean;
}

function branches(random: Random, keys: readonly string[], inner: () => string): string {
  return [...keys.filter(() => random.chance(0.4)), 'other']
    .map((key) => `${key}${random.pick(['', ' '])}{${inner()}}`)
    .join(' ');
}

/** The argument 0 is a number, 1 a date and 2 a string. */
function message(random: Random, grammar: Grammar, depth: number): string {
  const { isJava, isDoubleRequired, isInPlural, isNested } = grammar;
  const textIn = (inPlural?: boolean): string =>
    random.pick(isDoubleRequired && inPlural ? TEXTS.filter((text) => !text.includes('#')) : TEXTS);
  const inner = (inPlural = isInPlural): string =>
    depth > 0 ? message(random, { ...grammar, isInPlural: inPlural, isNested: true }, depth - 1) : textIn(inPlural);
  // A second reading takes a style's quotes away, and ICU prints nothing for the letters of "o'clock".
  const dateStyles = isDoubleRequired && isNested ? DATE_STYLES : [...DATE_STYLES, ",h 'o''clock'"];
  const numberStyles =
    isDoubleRequired && isInPlural ? NUMBER_STYLES.filter((style) => !style.includes('#')) : NUMBER_STYLES;
  const limits = words(isDoubleRequired && isInPlural ? '0≤;1≤;1<;5≤' : '0#;1#;1<;5≤');
  const shared = [
    () => textIn(isInPlural),
    () => textIn(isInPlural),
    () => `{${random.pick('00123')}}`,
    () => `{0,number${random.pick(numberStyles)}}`,
    () => `{1,${random.pick(['date', 'time'])}${random.pick(dateStyles)}}`,
    () => {
      const chosen = limits.filter((_, index) => index === 0 || random.chance(0.6));
      return `{0,choice,${chosen.map((limit) => limit + inner()).join('|')}}`;
    },
  ];
  const icuOnly = [
    () => {
      const head = `${random.pick(['plural', 'plural', 'selectordinal'])}, ${random.chance(0.2) ? 'offset:1 ' : ''}`;
      return `{0, ${head}${branches(random, PLURAL_KEYS, () => inner(true))}}`;
    },
    () => `{2, select, ${branches(random, ['a', 'b'], inner)}}`,
    () => (isDoubleRequired && isInPlural ? '' : '#'),
  ];
  return random.list(0, 3, () => random.pick(isJava ? shared : [...shared, ...icuOnly])()).join('');
}

const instant = (random: Random): Value => ({ $date: random.integer(0, 2e9) * 1000 });

function formatCalls(random: Random, count: number, args: () => Value): Call[] {
  return random.list(count, count, (): Call => ['format', [args()]]);
}

function question(random: Random, isJava: boolean): Question {
  const args = (): Value => [double(random.pick(NUMBERS)), instant(random), random.pick(words('a;b;c;{0}'))];
  const text = (): string =>
    random.list(1, 3, () => random.pick([...TEXTS, '1', '1,234', '50%', '2.5', '{0}'])).join('');
  const isDoubleRequired = !isJava && random.chance(0.15);
  const options = {
    locale: { $locale: random.pick(LOCALES) },
    timeZone: random.pick(ZONES),
    apostropheMode: isDoubleRequired ? 'doubleRequired' : undefined,
  };
  const pattern = message(random, { isJava, isDoubleRequired }, random.integer(0, 2));
  // ICU reads back only what it can print as a number, and the bindings give a date as one.
  // It also misreads a choice's text with quoting in its middle, and nothing predicts what it would have matched.
  const isReadBack = isJava || !/date|time|plural|select|choice.*'/.test(pattern);
  const parses: Call[] = isReadBack ? [['parse', [text()]]] : [];
  return {
    from: isJava ? 'message-format/java' : 'message-format',
    make: ['MessageFormat', pattern, options],
    calls: [...formatCalls(random, 4, args), ['format', [[]]], ['toPattern', []], ...parses],
  };
}

const NUMBER_SKELETONS = words(
  'percent;%x100;.00;@@#;K;KK;currency/EUR;sign-always;unit/meter;precision-integer group-off',
);
const DATE_SKELETONS = words('yMMMd;yMd;MMMMEEEEd;yQQQ;Hm;jms;yMMMMdjm;Ed;GyMMM');

/** Now and then a skeleton is the number of a plural, where ICU's selection ignores it. */
function skeletonQuestion(random: Random): Question {
  const number = `{n, number, ::${random.pick(NUMBER_SKELETONS)}}`;
  const date = `{d, ${random.pick(['date', 'time'])}, ::${random.pick(DATE_SKELETONS)}}`;
  const plural = `{n, plural, one {one} few {few} many {many} other {{n, number, ::${random.pick(['.00', '.'])}}}}`;
  const pattern = random.chance(0.02) ? plural : `${number} ${date}`;
  const options = { locale: { $locale: random.pick(LOCALES) }, timeZone: random.pick(ZONES) };
  const args = (): Value => ({ n: double(random.pick(NUMBERS)), d: instant(random) });
  return { from: 'message-format', make: ['MessageFormat', pattern, options], calls: formatCalls(random, 8, args) };
}

const RULE_BASED = words(
  'spellout;spellout;ordinal;spellout,%spellout-ordinal;spellout,%spellout-numbering-year;spellout,%none',
);

/** Whole numbers that ICU has no fault with. The topics of spell-out cover the rest. ICU frees no format, so each gets many calls. */
function spelloutQuestion(random: Random): Question {
  const argument = `{n,${random.chance(0.15) ? 'duration' : random.pick(RULE_BASED)}}`;
  const pattern = random.chance(0.3)
    ? `{n, plural, ${branches(random, PLURAL_KEYS, () => `${random.pick('abcdef')} ${argument}`)}}`
    : `<${argument}>`;
  const args = (): Value => ({ n: Math.floor(10 ** (7 * random.next())) - 1 });
  const options = { locale: { $locale: random.pick(LOCALES) } };
  return { from: 'message-format', make: ['MessageFormat', pattern, options], calls: formatCalls(random, 100, args) };
}

function branchFormatQuestion(random: Random): Question {
  const inner = (): string => random.list(0, 3, () => random.pick(words('a; b ;#;|;<;é😀;{x}'))).join('');
  if (random.chance(0.3)) {
    const calls = formatCalls(random, 4, () => random.pick(words('a;b;other;c;a b;')));
    return { from: 'message-format', make: ['SelectFormat', branches(random, ['a', 'b'], inner)], calls };
  }
  const pattern = (random.chance(0.2) ? 'offset:1 ' : '') + branches(random, PLURAL_KEYS, inner);
  const options = { locale: { $locale: random.pick(LOCALES) }, type: random.pick(['cardinal', 'ordinal']) };
  const calls = formatCalls(random, 8, () => double(random.pick(NUMBERS)));
  return { from: 'message-format', make: ['PluralFormat', pattern, options], calls };
}

const LIST_ITEMS: readonly Value[] = ['Ada', 'a, b', '', '{1}', '$&', "it's", '😀', 1234.5, true, null];

function listQuestion(random: Random, locales: readonly string[]): Question {
  const pattern = `${random.pick(['', 'a '])}{0,${random.pick(words('list;list;list,or;list,unit; LIST , Or ;list,;list,and'))}}`;
  const args = (): Value => [random.chance(0.03) ? 'Ada' : random.list(0, 7, () => random.pick(LIST_ITEMS))];
  return {
    from: 'message-format/java',
    make: ['MessageFormat', pattern, { locale: { $locale: random.pick(locales) } }],
    calls: [...formatCalls(random, 6, args), ['toPattern', []]],
  };
}

const PREDEFINED = words(
  'BASIC_ISO_DATE;ISO_LOCAL_DATE;ISO_OFFSET_DATE;ISO_DATE;ISO_LOCAL_TIME;ISO_OFFSET_TIME;ISO_TIME;ISO_LOCAL_DATE_TIME;' +
    'ISO_OFFSET_DATE_TIME;ISO_ZONED_DATE_TIME;ISO_DATE_TIME;ISO_ORDINAL_DATE;iso_week_date;ISO_INSTANT,x;RFC_1123_DATE_TIME;ISO_NONE',
);
const TEMPORALS = words(
  '2024-03-09;15:04;2024-03-09T15:04:05.123456789;1999-12-31T23:59:59Z;2024-07-01T00:30+05:30;2024-03-09T15:04+01:00[Europe/Berlin]',
);

/** Java prints a pattern in the JVM's default locale, against its documentation, so few of these have names. */
function dateTimeQuestion(random: Random): Question {
  const styles = random.chance(0.03)
    ? [',d MMMM']
    : words(";,short;,medium;,long; , FULL ;,yyyy-MM-dd;,HH:mm[ VV];, uuuu'-'DDD;,b");
  const type = random.chance(0.4)
    ? random.pick(PREDEFINED)
    : `dtf_${random.pick(['date', 'time', 'datetime'])}${random.pick(styles)}`;
  const options = { locale: { $locale: random.pick(LOCALES) }, timeZone: random.pick(ZONES) };
  const args = (): Value => [random.chance(0.5) ? instant(random) : random.pick([...TEMPORALS, null])];
  return {
    from: 'message-format/java',
    make: ['MessageFormat', `on {0,${type}}`, options],
    calls: [...formatCalls(random, 6, args), ['toPattern', []]],
  };
}

function partsQuestion(random: Random): Question {
  const options = { apostropheMode: random.pick(['doubleOptional', 'doubleRequired']) };
  return { from: 'message-format', calls: [['messageParts', [message(random, { isJava: false }, 2), options]]] };
}

export const topics: Topic[] = [
  { name: 'message-java', reference: 'java', generate: (random) => question(random, true) },
  { name: 'message-java-list', reference: 'java', generate: listQuestion },
  { name: 'message-java-time', reference: 'java', generate: dateTimeQuestion },
  { name: 'message-icu', reference: 'icu', generate: (random) => question(random, false) },
  { name: 'message-skeleton', reference: 'icu', generate: skeletonQuestion },
  { name: 'message-spellout', reference: 'icu', generate: spelloutQuestion },
  { name: 'message-branches', reference: 'icu', generate: branchFormatQuestion },
  { name: 'message-parts', reference: 'icu', generate: partsQuestion },
];
