import { type Call, type Difference, double, type Question, type Topic, type Value } from '../question.ts';
import type { Random } from '../random.ts';

const words = (text: string): string[] => text.split(';');

/** Locales with the same numbers, plurals and dates in both references. Other topics cover the data of the rest. */
const LOCALES = words('en-US;en-GB;de-DE;fr-FR;pl-PL;ru-RU;ja-JP;cs-CZ;nl-NL');
const TEXTS = words("a; b ;.;'';';'{';'}';'{0}';'#';#;|;'|';<;é😀;it's; ;x");
const NUMBER_STYLES = words(";,integer;,percent;,currency; , PERCENT ;,0.0;,#,##0.00;, 0.#;,'#'0;,0.00;,#%;,0.###E0");
const DATE_STYLES = words(";,short;,medium; , SHORT;,yyyy-MM-dd;,h 'o''clock';,EEE d MMM");
const NUMBERS = [0, 1, 2, 3, 5, 11, 21, 22, -1, 1.5, 0.5, 1.0001, 0.9999, 1000, 1234.5678, 1e6, -0, Infinity];

/** The argument 0 is a number, 1 a date and 2 a string. */
function message(random: Random, isJava: boolean, depth: number): string {
  const inner = (): string => (depth ? message(random, isJava, depth - 1) : random.pick(TEXTS));
  const branches = (keys: string[]): string =>
    [...keys.filter(() => random.chance(0.4)), 'other']
      .map((key) => `${key}${random.pick(['', ' '])}{${inner()}}`)
      .join(' ');
  const shared = [
    () => random.pick(TEXTS),
    () => random.pick(TEXTS),
    () => `{${random.pick('00123')}}`,
    () => `{0,number${random.pick(NUMBER_STYLES)}}`,
    () => `{1,${random.pick(['date', 'time'])}${random.pick(DATE_STYLES)}}`,
    () =>
      `{0,choice,${words('0#;1#;1<;5≤')
        .filter((_, index) => !index || random.chance(0.6))
        .map((limit) => limit + inner())
        .join('|')}}`,
  ];
  const icuOnly = [
    () =>
      `{0, ${random.pick(['plural', 'plural', 'selectordinal'])}, ${random.chance(0.2) ? 'offset:1 ' : ''}${branches(words('=0;=1;=1.5;one;two;few;many'))}}`,
    () => `{2, select, ${branches(words('a;b'))}}`,
    () => '#',
  ];
  return random.list(0, 3, () => random.pick(isJava ? shared : [...shared, ...icuOnly])()).join('');
}

function question(random: Random, isJava: boolean): Question {
  const args = (): Value[] => [
    double(random.pick(NUMBERS)),
    { $date: random.integer(0, 2e9) * 1000 },
    random.pick(words('a;b;c;{0}')),
  ];
  const text = (): string =>
    random.list(1, 3, () => random.pick([...TEXTS, '1', '1,234', '50%', '2.5', '{0}'])).join('');
  const options = {
    locale: { $locale: random.pick(LOCALES) },
    apostropheMode: !isJava && random.chance(0.15) ? 'doubleRequired' : undefined,
  };
  const pattern = message(random, isJava, random.integer(0, 2));
  // ICU reads back only what it can print as a number, and the bindings give a date as one.
  const parses: Call[] = isJava || !/date|time|plural|select/.test(pattern) ? [['parse', [text()]]] : [];
  return {
    from: isJava ? 'message-format/java' : 'message-format',
    make: ['MessageFormat', pattern, options],
    calls: [...random.list(4, 4, (): Call => ['format', [args()]]), ['format', [[]]], ['toPattern', []], ...parses],
  };
}

const patternOf = ({ make }: Difference): string => String(make?.[1]);
const isDoubleRequired = ({ make }: Difference): boolean => JSON.stringify(make?.[2]).includes('doubleRequired');

export const topics: Topic[] = [
  { name: 'message-java', reference: 'java', generate: (random) => question(random, true) },
  {
    name: 'message-icu',
    reference: 'icu',
    generate: (random) => question(random, false),
    known: [
      {
        reason: 'ICU prints nothing for a letter that is no date field, where Isoform throws',
        covers: ({ isoform }) => JSON.stringify(isoform).includes('is no date field'),
      },
      {
        reason: 'under doubleRequired, ICU repeats the text before a "#", and reads a printed number again',
        covers: (difference) =>
          isDoubleRequired(difference) && /(plural|selectordinal).*#/s.test(patternOf(difference)),
      },
    ],
  },
  {
    name: 'message-parts',
    reference: 'icu',
    generate: (random) => ({
      from: 'message-format',
      calls: [
        [
          'messageParts',
          [message(random, false, 2), { apostropheMode: random.pick(['doubleOptional', 'doubleRequired']) }],
        ],
      ],
    }),
  },
];
