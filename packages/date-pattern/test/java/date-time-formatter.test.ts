// The expected texts are JDK 25's.
import { runInNewContext } from 'node:vm';
import { DateTimeFormatter } from '@isoform/date-pattern/java';
import { loadLocale } from '@isoform/locale-data';
import { describe, expect, test } from 'vitest';

const format = (pattern, value, options) => DateTimeFormatter.ofPattern(pattern, options).format(value);
const coded = (code, more) => expect.objectContaining({ code, ...more });

describe('letters', () => {
  test.each([
    ['G GG GGG GGGG GGGGG', 'AD AD AD Anno Domini A'],
    ['u uu uuu uuuu uuuuu', '2024 24 2024 2024 02024'],
    ['y yy yyy yyyy Y YY YYYY', '2024 24 2024 2024 2024 24 2024'],
    ['Q QQ QQQ QQQQ QQQQQ q qqq qqqq', '1 01 Q1 1st quarter 1 1 Q1 1st quarter'],
    ['M MM MMM MMMM MMMMM L LL LLL LLLL', '3 03 Mar March M 3 03 Mar March'],
    ['w ww W d dd D DD DDD F g gggggg', '10 10 2 9 09 69 69 069 2 60378 060378'],
    ['E EEE EEEE EEEEE', 'Sat Sat Saturday S'],
    ['e ee eee eeee eeeee c ccc cccc ccccc', '7 07 Sat Saturday S 7 Sat Saturday S'],
    ['a B BBBB BBBBB', 'PM in the afternoon in the afternoon in the afternoon'],
    ['h hh K KK k kk H HH m mm s ss', '3 03 3 03 15 15 15 15 4 04 5 05'],
    ['S SS SSS SSSSSS SSSSSSSSS', '0 01 012 012345 012345678'],
    ['A AAAAAAAAAA n nnnnnnnnn N', '54245012 0054245012 12345678 012345678 54245012345678'],
    ['O OOOO Z ZZZ ZZZZ ZZZZZ', 'GMT+5:30 GMT+05:30 +0530 +0530 GMT+05:30 +05:30'],
    ['uuuuuuuuuuuuuuuuuuu', '0000000000000002024'],
    ['YYYYYYYYYYYYYYYYYYYY', '00000000000000002024'],
  ])('%s', (pattern, text) => {
    expect(format(pattern, '2024-03-09T15:04:05.012345678+05:30')).toBe(text);
  });

  test.each([
    ['00:00', '12 0 24 00 00 00 AM midnight'],
    ['00:00:59', '12 0 24 00 00 59 AM midnight'],
    ['00:01', '12 0 24 00 01 00 AM in the morning'],
    ['09:09:09', '9 9 9 09 09 09 AM in the morning'],
    ['10:10:10', '10 10 10 10 10 10 AM in the morning'],
    ['11:59', '11 11 11 11 59 00 AM in the morning'],
    ['12:00', '12 0 12 12 00 00 PM noon'],
    ['12:01', '12 0 12 12 01 00 PM in the afternoon'],
    ['18:00', '6 6 18 18 00 00 PM in the evening'],
    ['23:59:59', '11 11 23 23 59 59 PM at night'],
  ])('the clock at %s', (value, text) => {
    expect(format('h K k HH mm ss a B', value)).toBe(text);
  });

  test.each([
    ['-0012-03-03', 'BC 13 13 -12 12 -012 -0012 Thu -683262'],
    ['0000-06-01', 'BC 1 01 0 00 000 0000 Thu -678789'],
    ['0001-06-01', 'AD 1 01 1 01 001 0001 Fri -678424'],
    ['1582-10-10', 'AD 1582 82 1582 82 1582 1582 Sun -100845'],
    ['9999-06-01', 'AD 9999 99 9999 99 9999 9999 Tue 2973270'],
    ['+10000-06-01', 'AD 10000 00 10000 00 10000 +10000 Thu 2973636'],
  ])('the year of %s', (value, text) => {
    expect(format('G y yy u uu uuu uuuu E gg', value)).toBe(text);
  });

  test.each([
    ['Z', 'Z Z Z Z Z|+00 +0000 +00:00 +0000 +00:00|+0000 GMT Z GMT'],
    ['+01:00', '+01 +0100 +01:00 +0100 +01:00|+01 +0100 +01:00 +0100 +01:00|+0100 GMT+01:00 +01:00 GMT+1'],
    ['-08:30', '-0830 -0830 -08:30 -0830 -08:30|-0830 -0830 -08:30 -0830 -08:30|-0830 GMT-08:30 -08:30 GMT-8:30'],
    ['-00:30', '-0030 -0030 -00:30 -0030 -00:30|-0030 -0030 -00:30 -0030 -00:30|-0030 GMT-00:30 -00:30 GMT-0:30'],
    [
      '+01:00:30',
      '+01 +0100 +01:00 +010030 +01:00:30|+01 +0100 +01:00 +010030 +01:00:30|+0100 GMT+01:00:30 +01:00:30 GMT+1:00:30',
    ],
    [
      '-00:00:30',
      'Z Z Z -000030 -00:00:30|+00 +0000 +00:00 -000030 -00:00:30|+0000 GMT-00:00:30 -00:00:30 GMT-0:00:30',
    ],
    ['+18:00', '+18 +1800 +18:00 +1800 +18:00|+18 +1800 +18:00 +1800 +18:00|+1800 GMT+18:00 +18:00 GMT+18'],
    ['-02', '-02 -0200 -02:00 -0200 -02:00|-02 -0200 -02:00 -0200 -02:00|-0200 GMT-02:00 -02:00 GMT-2'],
  ])('the offset %s', (offset, text) => {
    expect(format('X XX XXX XXXX XXXXX|x xx xxx xxxx xxxxx|Z ZZZZ ZZZZZ O', `2024-03-09T15:04${offset}`)).toBe(text);
  });

  test('one formatter serves values of different offsets and zones', () => {
    const formatter = DateTimeFormatter.ofPattern('xxx z');
    const zones = Array.from({ length: 200 }, (_, index) => `+0${index % 10}:${10 + (index % 49)}`);
    for (const zone of [...zones, ...zones])
      expect(formatter.format(`2024-03-09T15:04Z[${zone}]`)).toBe(`${zone} ${zone}`);
  });

  test.each([
    ['en-US', 'Y w W e', '2021-01-01', '2021 1 1 6'],
    ['de-DE', 'Y w W e', '2021-01-01', '2020 53 0 5'],
    ['de', 'Y w W e', '2021-01-01', '2021 1 1 6'],
    ['en-US', 'Y w W e F', '2024-12-29', '2025 1 5 1 5'],
    ['ru', 'MMMM LLLL MMM LLL', '2024-07-04', 'июля июль июл. июль'],
    ['fi', 'EEEE cccc eeee', '2024-07-04', 'torstaina torstai torstaina'],
    ['es-MX', 'QQQ qqq', '2024-07-04', '3.º trimestre T3'],
    ['de', 'B BBBBB a', '00:00', 'Mitternacht Mitternacht AM'],
    ['ar-EG', 'd MMMM y', '2024-07-04', '4 يوليو 2024'],
    ['th-TH', 'G y', '2024-07-04', 'ค.ศ. 2024'],
    ['fr', 'O OOOO', '2024-07-04T00:00-03:30', 'UTC-3:30 UTC-03:30'],
    ['fr', 'O', '2024-07-04T00:00Z', 'UTC'],
  ])('in %s, %s of %s', async (tag, pattern, value, text) => {
    expect(format(pattern, value, { locale: await loadLocale(tag) })).toBe(text);
  });
});

describe('syntax', () => {
  test.each([
    ["H 'o''clock' '' 'x'", '15:04', "15 o'clock ' x"],
    ["''''", '15:04', "'"],
    ["'[#]'H", '15:04', '[#]15'],
    ['', '15:04', ''],
    ['[uuuu ]HH[:mm[ X]]!', '15:04', '15:04!'],
    ['[uuuu ]HH[:mm[ X]]!', '2024-03-09T15:04:05.012345678+05:30', '2024 15:04 +0530!'],
    ['[HH uuuu]-', '15:04', '-'],
    ['a[ uuuu[ HH]]', '15:04', 'PM'],
    ['HH[ VV', '15:04', '15'],
    ['ppH:ppppm|pppa', '09:04', ' 9:   4| AM'],
    ['pph', '12:00', '12'],
  ])('%s of %s', (pattern, value, text) => {
    expect(format(pattern, value)).toBe(text);
  });

  test.each([
    ['HH b', 3, 'no date field'],
    ["HH 'open", 3, 'Close this quote'],
    ["'a''", 0, 'Close this quote'],
    ['[HH]]', 4, 'closes no optional section'],
    ['HH#', 2, 'reserved'],
    ['{', 0, 'reserved'],
    ['}', 0, 'reserved'],
    ['H pp', 2, 'a letter must follow'],
    ['p H', 0, 'a letter must follow'],
    ['H ppddd', 4, 'at most 2, not 3'],
    ['cc', 0, '1 or 3 or 4 or 5'],
  ])('%s is refused at %i', (pattern, offset, words) => {
    const message = expect.stringContaining(words);
    expect(() => DateTimeFormatter.ofPattern(pattern)).toThrow(coded('invalid-pattern', { offset, message }));
  });

  test.each(
    'GGGGGG QQQQQQ MMMMMM EEEEEE www WW DDDD FF aa BB hhh SSSSSSSSSS OO XXXXXX ZZZZZZ V VVV vv zzzzz'.split(' '),
  )('%s has a count that its letter lacks', (pattern) => {
    expect(() => DateTimeFormatter.ofPattern(pattern)).toThrow(coded('invalid-pattern'));
  });

  test('sections nest 200 deep, and no deeper', () => {
    expect(format(`${'['.repeat(200)}H`, '15:04')).toBe('15');
    expect(() => DateTimeFormatter.ofPattern('['.repeat(201))).toThrow(coded('limit'));
  });

  test('text that is wider than its padding is an error, in an optional section too', () => {
    expect(() => format('[pH]', '15:04')).toThrow('wider than its padding of 1');
  });

  test('a padded field may touch the next', () => {
    expect(format('ppHmm', '09:04')).toBe(' 904');
  });
});

describe('values', () => {
  test.each([
    ['2024-02-29T00:00Z[UTC]', '2024-02-29 00:00:00.000 Z UTC'],
    ['2024-07-01T23:30:00.Z[Europe/Berlin]', '2024-07-02 01:30:00.000 +02:00 Europe/Berlin'],
    ['2024-01-01T00:30:59.5+02:00[America/New_York]', '2023-12-31 17:30:59.500 -05:00 America/New_York'],
    ['1800-01-01T00:00Z[Europe/Berlin]', '1800-01-01 00:53:28.000 +00:53:28 Europe/Berlin'],
    ['2024-01-01T10:00Z[UTC+07:00]', '2024-01-01 17:00:00.000 +07:00 UTC+07:00'],
    ['2024-01-01T10:00-01[Z]', '2024-01-01 11:00:00.000 Z Z'],
  ])('%s', (value, text) => {
    expect(format('uuuu-MM-dd HH:mm:ss.SSS XXXXX VV', value)).toBe(text);
  });

  test('timeZone serves a Date, of any realm, and no string', () => {
    const formatter = DateTimeFormatter.ofPattern('uuuu-MM-dd HH:mm:ss.SSS[ VV]', { timeZone: 'Asia/Tokyo' });
    expect(formatter.format(runInNewContext('new Date(-32400001)'))).toBe('1969-12-31 23:59:59.999 Asia/Tokyo');
    expect(formatter.format('2024-03-09T15:04Z')).toBe('2024-03-09 15:04:00.000');
  });

  test.each([
    ['HH', '2024-03-09', '"HH" needs a value with a time'],
    ['d', '15:04', '"d" needs a value with a date'],
    ['X', '2024-03-09T15:04', 'an offset'],
    ['z', '2024-03-09T15:04Z', 'a zone'],
    ['d', '2023-02-29', 'does not exist'],
    ['d', '2023-13-01', 'does not exist'],
    ['d', '2024-03-09T15:04+18:01', '18 hours'],
    ['d', '2024-03-09T15:04Z[Mars/Olympus]', 'unknown time zone'],
    ['d', '2024-03-09T15:04Z[local]', 'unknown time zone'],
    ...['', '24:00', '15:04Z', ' 15:04', '+2024-03-09', '-0000-03-09', '2024-03-09 15:04', '2024-03-09T15:04[UTC]'].map(
      (value) => ['', value, 'is no date or time'],
    ),
  ])('%s of %j is refused', (pattern, value, words) => {
    expect(() => format(pattern, value)).toThrow(coded('invalid-value', { message: expect.stringContaining(words) }));
  });

  test('a year is within ±270,000', () => {
    expect(format('u-M-d', '+270000-12-31') + format(' u-M-d', '-270000-01-01')).toBe('270000-12-31 -270000-1-1');
    expect(() => format('u', '+270001-01-01')).toThrow(coded('limit'));
  });

  test.each([0, null, undefined, {}])('%j has the wrong type', (value) => {
    expect(() => format('d', value)).toThrow(coded('invalid-type'));
  });
});

describe('styles', () => {
  test.each([
    ['en-US', 25, 'full', undefined, 'Thursday, July 4, 2024'],
    ['en-US', 25, undefined, 'short', '3:04\u202fPM'],
    ['en-US', 17, undefined, 'short', '3:04 PM'],
    ['en-US', 17, 'long', 'short', 'July 4, 2024, 3:04 PM'],
    ['en-US', 17, 'long', 'long', 'July 4, 2024 at 3:04:00 PM CEST'],
    ['de-DE', 25, 'short', 'full', '04.07.24, 15:04:00 Mitteleuropäische Sommerzeit'],
    ['zh-TW', 25, undefined, 'medium', '下午3:04:00'],
    ['th-TH', 25, 'long', undefined, '4 กรกฎาคม ค.ศ. 2024'],
  ])('%s in JDK %i, %s and %s', async (tag, jdk, dateStyle, timeStyle, text) => {
    const formatter = DateTimeFormatter.ofLocalized({ dateStyle, timeStyle, locale: await loadLocale(tag, { jdk }) });
    expect(formatter.format('2024-07-04T15:04+02:00[Europe/Berlin]')).toBe(text);
  });

  test.each([{}, { dateStyle: 'tiny' }, { timeStyle: 'tiny' }, { dateStyle: 'tiny', timeStyle: 'short' }])(
    '%j is refused',
    (options) => {
      expect(() => DateTimeFormatter.ofLocalized(options)).toThrow(coded('invalid-option'));
    },
  );
});
