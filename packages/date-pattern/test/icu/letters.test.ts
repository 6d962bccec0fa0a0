// The letters of a pattern, but for zones. The expected values are ICU 78's.
import { DateFormat } from '@isoform/date-pattern';
import { loadLocale } from '@isoform/locale-data';
import { expect, test } from 'vitest';

const WEDNESDAY = new Date('2001-07-04T19:08:56.235Z');

test.each([
  // pattern, text
  ['G GG GGG GGGG GGGGG GGGGGG', 'AD AD AD Anno Domini A AD'],
  ['y yy yyy yyyy yyyyy yyyyyy', '2001 01 2001 2001 02001 002001'],
  ['Y YY YYY YYYY YYYYY YYYYYY', '2001 01 2001 2001 02001 002001'],
  ['u uu uuu uuuu uuuuu uuuuuu', '2001 2001 2001 2001 02001 002001'],
  ['U UU UUU UUUU UUUUU UUUUUU', '2001 01 2001 2001 02001 002001'],
  ['r rr rrr rrrr rrrrr rrrrrr', '2001 2001 2001 2001 02001 002001'],
  ['Q QQ QQQ QQQQ QQQQQ QQQQQQ', '3 03 Q3 3rd quarter 3 3'],
  ['q qq qqq qqqq qqqqq qqqqqq', '3 03 Q3 3rd quarter 3 3'],
  ['M MM MMM MMMM MMMMM MMMMMM MMMMMMM', '7 07 Jul July J 000007 0000007'],
  ['L LL LLL LLLL LLLLL LLLLLL', '7 07 Jul July J 000007'],
  ['E EE EEE EEEE EEEEE EEEEEE EEEEEEE', 'Wed Wed Wed Wednesday W We Wed'],
  ['e ee eee eeee eeeee eeeeee', '4 04 Wed Wednesday W We'],
  ['c cc ccc cccc ccccc cccccc', '4 4 Wed Wednesday W We'],
  ['a aa aaa aaaa aaaaa aaaaaa', 'PM PM PM PM p PM'],
  ['b bb bbb bbbb bbbbb bbbbbb', 'PM PM PM PM p PM'],
  [
    'B BB BBB BBBB BBBBB BBBBBB',
    'in the evening in the evening in the evening in the evening in the evening in the evening',
  ],
  ['S SS SSS SSSS SSSSS SSSSSS', '2 23 235 2350 23500 235000'],
])('every width: %s', (pattern, text) => {
  expect(new DateFormat(pattern).format(WEDNESDAY)).toBe(text);
});

test.each([
  // pattern, text
  ['d dd ddd', '4 04 004'],
  ['D DDDD', '185 0185'],
  ['w www W WW F FF', '27 027 1 01 1 01'],
  ['g', '2452095'],
  ['A', '68936235'],
  ['H HH k kk K KK h hh', '19 19 19 19 7 07 7 07'],
  ['m mm s ss', '8 08 56 56'],
  ['ddddddddddd', '0000000004'],
  ['SSSSSSSSSSSSSS', '2350000000000'],
])('numbers: %s', (pattern, text) => {
  expect(new DateFormat(pattern).format(WEDNESDAY)).toBe(text);
});

test.each([
  // pattern, text
  ["h 'o''clock' ''", "7 o'clock '"],
  ["'yyyy' yyyy", 'yyyy 2001'],
  ['y年M月d日', '2001年7月4日'],
  ["'open y", 'open y'],
  ["''y''", "'2001'"],
  ['@y[M`d{H', '@2001[7`4{19'],
  ['yly', '20012001'],
  ['', ''],
])('literal text: %s', (pattern, text) => {
  expect(new DateFormat(pattern).format(WEDNESDAY)).toBe(text);
});

test.each([
  // locale, pattern, instant, text
  ['en', 'H k K h a m s SSS A', '2001-07-04T00:00Z', '0 24 0 12 AM 0 0 000 0'],
  ['en', 'H k K h a m s SSS A', '2001-07-04T11:59:59.999Z', '11 11 11 11 AM 59 59 999 43199999'],
  ['en', 'H k K h a m s SSS A', '2001-07-04T12:00Z', '12 12 0 12 PM 0 0 000 43200000'],
  ['en', 'H k K h a m s SSS A', '2001-07-04T23:59:59.009Z', '23 23 11 11 PM 59 59 009 86399009'],
  ['en', 'H k K h a m s SSS A', '1969-12-31T23:59:59.999Z', '23 23 11 11 PM 59 59 999 86399999'],
])('the clock: %s, %s at %s', async (tag, pattern, instant, text) => {
  expect(new DateFormat(pattern, { locale: await loadLocale(tag) }).format(new Date(instant))).toBe(text);
});

test.each([
  // locale, pattern, instant, text
  ['en', 'b, B', '2001-07-04T00:00Z', 'AM, in the morning'],
  ['en', 'b, B', '2001-07-04T11:59Z', 'AM, in the morning'],
  ['en', 'b, B', '2001-07-04T12:30Z', 'noon, noon'],
  ['en', 'b, B', '2001-07-04T13:00Z', 'PM, in the afternoon'],
  ['en', 'b, B', '2001-07-04T21:00Z', 'PM, at night'],
  ['en', 'mm b, B', '2001-07-04T12:00:30Z', '00 noon, noon'],
  ['en', 'mm b, B', '2001-07-04T12:01Z', '01 PM, in the afternoon'],
  ['en', 'ss b', '2001-07-04T12:01Z', '00 noon'],
  ['en', 'ss b', '2001-07-04T12:00:01Z', '01 PM'],
  ['de', 'b, B', '2001-07-04T12:00Z', 'PM, mittags'],
  ['zu', 'b, B', '2001-07-04T12:00Z', 'PM, emini'],
  [
    'es',
    'B BB BBB BBBB BBBBB BBBBBB',
    '2001-07-04T12:00Z',
    'del mediodía del mediodía del mediodía del mediodía del mediodía del mediodía',
  ],
  ['ca', 'bbbb bbbbb bbbbbb BBBBBB', '2001-07-04T23:00Z', 'p.\u00a0m. p.\u202fm. p.\u202fm. nit'],
  ['ru', 'BBB BBBB BBBBB bbbbbb', '2001-07-04T12:00Z', 'полд. полдень полд. полдень'],
])('day periods: %s, %s at %s', async (tag, pattern, instant, text) => {
  expect(new DateFormat(pattern, { locale: await loadLocale(tag) }).format(new Date(instant))).toBe(text);
});

test.each([
  // locale, pattern, instant, text
  ['en-US', 'Y w W F e c', '2020-12-26', '2020 52 4 4 7 7'],
  ['en-US', 'Y w W F e c', '2020-12-27', '2021 1 5 4 1 1'],
  ['en-US', 'Y w W F e c', '2021-01-01', '2021 1 1 1 6 6'],
  ['en-US', 'Y w W F e c', '2021-01-07', '2021 2 2 1 5 5'],
  ['en-US', 'Y w W F e c', '2021-01-08', '2021 2 2 2 6 6'],
  ['de', 'Y w W F e', '2021-01-03', '2020 53 0 1 7'],
  ['de', 'Y w W F e', '2021-01-04', '2021 1 1 1 1'],
  ['de', 'Y w W F e', '2024-12-29', '2024 52 4 5 7'],
  ['de', 'Y w W F e', '2024-12-30', '2025 1 5 5 1'],
  ['de', 'Y w W F e', '2021-10-01', '2021 39 0 1 5'],
  ['ar-EG-u-nu-latn', 'w e', '2021-01-02', '2 1'],
])('weeks: %s, %s at %s', async (tag, pattern, instant, text) => {
  expect(new DateFormat(pattern, { locale: await loadLocale(tag) }).format(new Date(instant))).toBe(text);
});

test.each([
  // locale, pattern, instant, text
  ['en', 'G y-MM-dd D g', '1582-10-15', 'AD 1582-10-15 278 2299161'],
  ['en', 'G y-MM-dd D g', '1582-10-14', 'AD 1582-10-04 277 2299160'],
  ['en', 'G y-MM-dd D g', '1582-12-31', 'AD 1582-12-31 355 2299238'],
  ['en', 'G y-MM-dd D g', '1500-03-10', 'AD 1500-02-29 60 2268992'],
  ['en', 'G y-MM-dd D g', '1900-03-01', 'AD 1900-03-01 60 2415080'],
  ['en', 'G y-MM-dd D g', '2000-02-29', 'AD 2000-02-29 60 2451604'],
  ['en', 'G y-MM-dd D g', '2097-12-31', 'AD 2097-12-31 365 2487339'],
  ['en', 'G y-MM-dd D g', '2098-01-01', 'AD 2098-01-01 1 2487340'],
  ['en', 'G y-MM-dd D g', '1969-06-01', 'AD 1969-06-01 152 2440374'],
  ['en', 'G y yy u Y YY r', '0001-01-01', 'AD 1 01 1 1 01 1'],
  ['en', 'G y yy u Y YY r', '0000-06-01', 'BC 1 01 0 0 00 0'],
  ['en', 'G y yy u Y YY r', '-000100-06-01', 'BC 101 01 -100 -100 -00 -100'],
  ['en', 'G y yy u Y YY r', '-000005-06-01', 'BC 6 06 -5 -5 -05 -5'],
  ['en', 'Q q', '2001-03-31', '1 1'],
  ['en', 'Q q', '2001-04-01', '2 2'],
  ['en', 'Q q', '2001-12-31', '4 4'],
])('years and the change of calendar: %s, %s at %s', async (tag, pattern, instant, text) => {
  expect(new DateFormat(pattern, { locale: await loadLocale(tag) }).format(new Date(instant))).toBe(text);
});

test.each([
  // locale, pattern, instant, text
  ['ru', 'MMMM LLLL MMM LLL', '2001-07-04T19:08:56.235Z', 'июля июль июл. июль'],
  ['fi', 'EEEE cccc eeee', '2001-07-04T19:08:56.235Z', 'keskiviikkona keskiviikko keskiviikkona'],
  ['de', 'EEE ccc', '2001-07-04T19:08:56.235Z', 'Mi. Mi'],
  ['hu', 'QQQ qqq QQQQ qqqq', '2001-07-04T19:08:56.235Z', 'III. n.év 3. n.év III. negyedév 3. negyedév'],
  ['ar-EG', 'y-MM-dd SSS', '2001-07-04T19:08:56.235Z', '٢٠٠١-٠٧-٠٤ ٢٣٥'],
  ['ff-Adlm', 'dd', '2001-07-04T19:08:56.235Z', '𞥐𞥔'],
  ['zh-u-nu-hanidec', 'y', '2001-07-04T19:08:56.235Z', '二〇〇一'],
  ['sv', 'u', '-000100-06-01', '−100'],
])('names and digits of a locale: %s, %s at %s', async (tag, pattern, instant, text) => {
  expect(new DateFormat(pattern, { locale: await loadLocale(tag) }).format(new Date(instant))).toBe(text);
});
