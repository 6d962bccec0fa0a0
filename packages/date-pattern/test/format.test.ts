import { Random } from '@isoform/cases/random';
import { DateFormat } from '@isoform/date-pattern';
import { DateFormat as JavaDateFormat } from '@isoform/date-pattern/java';
import { loadLocale } from '@isoform/locale-data';
import de from '@isoform/locale-data/de';
import { afterEach, describe, expect, test, vi } from 'vitest';

const WEDNESDAY = new Date('2001-07-04T19:08:56.235Z');
const coded = (code, more = {}) => expect.objectContaining({ code, ...more });

describe('letters', () => {
  test.each([
    // pattern, ICU, Java
    ['G GGGG GGGGG', 'AD Anno Domini A', 'AD AD AD'],
    ['y yy yyyyy', '2001 01 02001', '2001 01 02001'],
    ['M MM MMM MMMM MMMMM', '7 07 Jul July J', '7 07 Jul July July'],
    ['E EEEE EEEEE EEEEEE', 'Wed Wednesday W We', 'Wed Wednesday Wednesday Wednesday'],
    ['u', '2001', '3'],
    ['D w W F', '185 27 1 1', '185 27 1 1'],
    ['H k K h a', '19 19 7 7 PM', '19 19 7 7 PM'],
    ['S SS SSSS', '2 23 2350', '235 235 0235'],
    ["h 'o''clock' ''", "7 o'clock '", "7 o'clock '"],
    ['z zzzz Z X', 'UTC Coordinated Universal Time +0000 Z', 'UTC Coordinated Universal Time +0000 Z'],
  ])('%s', (pattern, icu, java) => {
    expect(new DateFormat(pattern).format(WEDNESDAY)).toBe(icu);
    expect(new JavaDateFormat(pattern).format(WEDNESDAY)).toBe(java);
  });

  test.each([
    ['Q QQ QQQ QQQQ', '2001-07-04T19:08Z', '3 03 Q3 3rd quarter'],
    ['e cc g A', '2001-07-04T00:00:01Z', '4 4 2452095 1000'],
    ['h B', '2001-07-04T12:30Z', '12 noon'],
    ['h:mm b, B', '2001-07-04T12:30Z', '12:30 PM, in the afternoon'],
    ['h b', '2001-07-04T00:00Z', '12 AM'],
  ])('%s is ICU’s alone', (pattern, date, text) => {
    expect(new DateFormat(pattern).format(new Date(date))).toBe(text);
    expect(() => new JavaDateFormat(pattern)).toThrow(coded('invalid-pattern'));
  });
});

describe('the calendar', () => {
  test.each([
    ['1582-10-15', 'AD 1582-10-15 278'],
    ['1582-10-14', 'AD 1582-10-04 277'],
    ['1500-03-10', 'AD 1500-02-29 60'],
    ['-000100-06-01', 'BC 101-06-03 155'],
  ])('%s is %s', (date, text) => {
    for (const Format of [DateFormat, JavaDateFormat])
      expect(new Format('G y-MM-dd D').format(new Date(date))).toBe(text);
  });

  test('agrees with Date from 1583 to the end of time', () => {
    const random = new Random(1);
    const format = new DateFormat('u M d H m s SSS');
    for (let count = 0; count < 2000; count++) {
      const date = new Date(Date.UTC(1583, 0) + random.next() * random.pick([2e13, 8.6e15]));
      const [year, ...rest] = date.toISOString().match(/\d+/g).map(Number);
      expect(format.format(date).split(' ').map(Number)).toEqual([year, ...rest]);
    }
  });

  test('weeks follow the region, which only ICU infers from a language', async () => {
    const week = async (Format, tag) =>
      new Format('Y w', { locale: await loadLocale(tag) }).format(Date.UTC(2021, 0, 1));
    expect([await week(DateFormat, 'de'), await week(JavaDateFormat, 'de-DE')]).toEqual(['2020 53', '2020 53']);
    expect(await week(JavaDateFormat, 'de')).toBe('2021 1');
  });
});

describe('locales', () => {
  test.each([
    ['ru', 'MMMM', 'июля', 'июль'],
    ['ru', 'd MMMM, LLLL', '4 июля, июль', '4 июля, июль'],
    ['ar-EG', 'y Z', '٢٠٠١ +0000', '٢٠٠١ +0000'],
    ['ff-Adlm', 'd', '𞥔', '4'],
  ])('%s %s', async (tag, pattern, icu, java) => {
    const locale = await loadLocale(tag);
    expect(new DateFormat(pattern, { locale }).format(WEDNESDAY)).toBe(icu);
    expect(new JavaDateFormat(pattern, { locale }).format(WEDNESDAY)).toBe(java);
  });

  test('ICU joins by the date style, and Java by the shorter style', async () => {
    const options = { locale: await loadLocale('fr'), dateStyle: 'long', timeStyle: 'short' };
    expect(DateFormat.styled(options).format(WEDNESDAY)).toBe('4 juillet 2001 à 19:08');
    expect(JavaDateFormat.styled(options).format(WEDNESDAY)).toBe('4 juillet 2001 19:08');
  });

  test('Java’s styles have only Java’s letters', async () => {
    expect(JavaDateFormat.styled({ locale: await loadLocale('zh-Hant'), timeStyle: 'short' }).toPattern()).toBe(
      'ah:mm',
    );
  });

  test.each([
    ['en', 'yMMMEd', 'EEE, MMM d, y'],
    ['de', 'yMMMMdjm', "d. MMMM y 'um' HH:mm"],
    ['ru', 'yMMM', "LLL y\u202f'г'."],
    ['ja', 'yMMMd', 'y年M月d日'],
    ['fr-CM', 'B', 'B'],
    ['ml', 'EEEE', 'cccc'],
    ['be', 'MMM', 'LLL'],
    ['sd-Deva', 'MMMM', 'LLLL'],
  ])('the skeleton of %s for %s', async (tag, skeleton, pattern) => {
    expect(DateFormat.skeleton(skeleton, { locale: await loadLocale(tag) }).toPattern()).toBe(pattern);
  });
});

describe('time zones', () => {
  afterEach(() => vi.unstubAllGlobals());

  test.each([
    ['America/Los_Angeles', '2001-07-04', 'PDT -0700 -07 -07:00', 'PDT -0700 -07 -07:00'],
    ['Europe/Berlin', '2001-07-04', 'GMT+2 +0200 +02 +02:00', 'CEST +0200 +02 +02:00'],
    ['America/New_York', '1800-01-01', 'GMT-4:56:02 -045602 -0456 -04:56', 'EST -0500 -05 -05:00'],
    ['+05:30', '2001-07-04', 'GMT+5:30 +0530 +0530 +05:30', 'GMT+05:30 +0530 +05 +05:30'],
  ])('%s on %s', (timeZone, date, icu, java) => {
    expect(new DateFormat('z Z X XXX', { timeZone }).format(new Date(date))).toBe(icu);
    expect(new JavaDateFormat('z Z X XXX', { timeZone }).format(new Date(date))).toBe(java);
  });

  test('only named zones need Intl', () => {
    vi.stubGlobal('Intl', undefined);
    expect(DateFormat.styled({ timeStyle: 'full' }).format(0)).toBe('12:00:00\u202fAM Coordinated Universal Time');
    expect(new DateFormat('H zzzz', { timeZone: 'GMT-3' }).format(0)).toBe('21 GMT-03:00');
    const needsIntl = coded('unsupported', { message: expect.stringContaining('Intl') });
    expect(() => new DateFormat('H', { timeZone: 'Asia/Tokyo' })).toThrow(needsIntl);
    expect(DateFormat.skeleton('yMd').format(0)).toBe('1/1/1970');
  });
});

test.each([
  ['a letter that is no field', () => new DateFormat('y-M-dTH'), coded('invalid-pattern', { offset: 5 })],
  ['an open quote in Java', () => new JavaDateFormat("y 'at"), coded('invalid-pattern', { offset: 2 })],
  ['XXXX in Java', () => new JavaDateFormat('XXXX'), coded('invalid-pattern')],
  ['a huge pattern', () => new DateFormat('y'.repeat(1_000_001)), coded('limit')],
  ['no pattern', () => new DateFormat(), coded('invalid-type')],
  ['no style', () => DateFormat.styled({}), coded('invalid-option')],
  ['an unknown style', () => DateFormat.styled({ timeStyle: 'constructor' }), coded('invalid-option')],
  ['an unknown zone', () => new DateFormat('y', { timeZone: 'Nowhere/Land' }), coded('invalid-option')],
  ['a tag for a locale', () => new DateFormat('y', { locale: 'de' }), coded('invalid-type')],
  ['a locale without dates', () => new DateFormat('y', { locale: de }), coded('missing-locale-data')],
  ['a text for a date', () => new DateFormat('y').format('2001'), coded('invalid-type')],
  ['an invalid date', () => new DateFormat('y').format(new Date(NaN)), coded('invalid-value')],
])('refuses %s', (_, call, error) => {
  expect(call).toThrow(error);
});
