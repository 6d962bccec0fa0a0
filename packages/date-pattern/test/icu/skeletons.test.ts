// Skeletons. The expected values are ICU 78's.
import { DateFormat } from '@isoform/date-pattern';
import { loadLocale } from '@isoform/locale-data';
import { afterEach, expect, test, vi } from 'vitest';

const coded = (code, more = {}) => expect.objectContaining({ code, ...more });

afterEach(() => vi.unstubAllGlobals());

test.each([
  // locale, skeleton, pattern
  ['en', 'yMd', 'M/d/y'],
  ['en', 'yMMMEd', 'EEE, MMM d, y'],
  ['en', 'yQQQ', 'QQQ y'],
  ['en', 'MMM', 'LLL'],
  ['en', 'E', 'ccc'],
  ['en', 'ms', 'mm:ss'],
  ['en', 'Hv', "HH'h' v"],
  ['ru', 'yMMM', "LLL y\u202f'г'."],
  ['ja', 'yMMMd', 'y年M月d日'],
  ['de', 'HHmmssz', 'HH:mm:ss z'],
  ['ksh', 'yM', 'Y-MM'],
])('a listed pattern: %s, %s', async (tag, skeleton, pattern) => {
  expect(DateFormat.skeleton(skeleton, { locale: await loadLocale(tag) }).toPattern()).toBe(pattern);
});

test.each([
  // locale, skeleton, pattern
  ['en', 'dMy', 'M/d/y'],
  ['en', 'y-M-d', 'M/d/y'],
  ['en', 'yMdn', 'M/d/y'],
  ['en', 'yy y', 'y'],
  ['en', "y'M'd", "y ('day': d)"],
  ['en', 'jH', 'HH'],
  ['en', 'Hj', 'h\u202fa'],
  ['en', '!', ''],
])('order and other characters: %s, %s', async (tag, skeleton, pattern) => {
  expect(DateFormat.skeleton(skeleton, { locale: await loadLocale(tag) }).toPattern()).toBe(pattern);
});

test.each([
  // locale, skeleton, pattern
  ['en', 'yyMMdd', 'MM/dd/yy'],
  ['en', 'yMMMMEEEEd', 'EEEE, MMMM d, y'],
  ['en', 'GGGGGy', 'y GGGGG'],
  ['en', 'yMMMMMd', 'MMMMM d, y'],
  ['en', 'yLLLL', 'MMMM y'],
  ['en', 'yQ', 'QQQ y'],
  ['en', 'yqqq', 'qqq y'],
  ['en', 'QQ', 'QQ'],
  ['en', 'EEEEEE', 'cccccc'],
  ['en', 'cccc', 'cccc'],
  ['en', 'c', 'c'],
  ['en', 'eee', 'ccc'],
  ['en', 'ed', 'd e'],
  ['en', 'uMd', 'M/d/y'],
  ['en', 'UMd', 'M/d/y'],
  ['en', 'rMd', 'M/d/y'],
  ['en', 'YMd', 'M/d/Y'],
  ['en', 'g', 'g'],
  ['en', 'A', 'A'],
  ['en', 'l', 'L'],
  ['en', 'D', 'D'],
  ['en', 'F', 'F'],
  ['en', 'w', 'w'],
  ['en', 'W', 'W'],
  ['en', 'hhmm', 'h:mm\u202fa'],
  ['en', 'aB', 'B'],
  ['de', 'yMMd', 'd.MM.y'],
  ['de', 'yMMMMd', 'd. MMMM y'],
  ['ja', 'yMMMM', 'y年M月'],
  ['cs', 'yMMMd', 'd. M. y'],
  ['fi', 'MMMMd', 'd. MMMM'],
  ['es-MX', 'MMMMdd', 'dd-MMMM'],
  ['en-ZA', 'Ld', 'MM/dd'],
  ['zh', 'yMMMMEd', 'y年M月d日EEE'],
])('widths and letters: %s, %s', async (tag, skeleton, pattern) => {
  expect(DateFormat.skeleton(skeleton, { locale: await loadLocale(tag) }).toPattern()).toBe(pattern);
});

test.each([
  // locale, skeleton, pattern
  ['en', 'j', 'h\u202fa'],
  ['en', 'jj', 'h\u202fa'],
  ['en', 'jjj', 'h\u202faaaa'],
  ['en', 'jjjjj', 'h\u202faaaaa'],
  ['en', 'jmaaaa', 'h:mm\u202fa'],
  ['en', 'J', 'hh'],
  ['en', 'C', 'h\u202fa'],
  ['en', 'K', 'h\u202fa'],
  ['en', 'k', 'HH'],
  ['en', 'Hma', 'HH:mm'],
  ['en', 'haaaa', 'h\u202faaaa'],
  ['en', 'bh', 'h\u202fb'],
  ['en', 'Bhm', 'h:mm B'],
  ['de', 'jm', 'HH:mm'],
  ['de', 'Cm', 'HH:mm'],
  ['de', 'Jm', 'HH:mm'],
  ['de', 'hm', 'h:mm\u202fa'],
  ['de', 'jjjm', 'HH:mm'],
  ['de', 'k', "HH 'Uhr'"],
  ['hi', 'Cm', 'B h:mm'],
  ['hi', 'CCCm', 'BBBB h:mm'],
  ['en-IN', 'Cm', 'h:mm\u202fa'],
  ['fr-CA', 'jm', "HH 'h' mm"],
  ['en-CA', 'jm', 'h:mm\u202fa'],
  ['ja', 'hm', 'aK:mm'],
  ['en-001', 'jm', 'h:mm\u202fa'],
  ['af-ZA', 'Cm', 'HH:mm'],
  ['en-u-hc-h11', 'jm', 'K:mm\u202fa'],
  ['en-u-hc-h11', 'hm', 'K:mm\u202fa'],
  ['en-u-hc-h11', 'Hm', 'HH:mm'],
  ['en-u-hc-h24', 'jm', 'kk:mm'],
  ['en-u-hc-h24', 'Hm', 'kk:mm'],
  ['en-u-hc-h24', 'hm', 'h:mm\u202fa'],
  ['de-u-hc-h12', 'Km', 'h:mm\u202fa'],
])('the clock: %s, %s', async (tag, skeleton, pattern) => {
  expect(DateFormat.skeleton(skeleton, { locale: await loadLocale(tag) }).toPattern()).toBe(pattern);
});

test.each([
  // locale, skeleton, pattern
  ['en', 'jmsSSS', 'h:mm:ss.SSS\u202fa'],
  ['en', 'HmS', 'HH:mm:ss.S'],
  ['en', 'sSS', 's.SS'],
  ['en', 'S', 'S'],
  ['en', 'jmz', 'h:mm\u202fa z'],
  ['en', 'jmzzzz', 'h:mm\u202fa zzzz'],
  ['en', 'jmv', 'h:mm\u202fa v'],
  ['en', 'jmvvvv', 'h:mm\u202fa vvvv'],
  ['en', 'HmZ', 'HH:mm Z'],
  ['en', 'HmZZZZZ', 'HH:mm ZZZZZ'],
  ['en', 'HmO', 'HH:mm O'],
  ['en', 'HmXXX', 'HH:mm XXX'],
  ['en', 'HmVV', 'HH:mm VV'],
  ['en', 'HmsVVVV', 'HH:mm:ss VVVV'],
  ['de', 'HmsSS', 'HH:mm:ss,SS'],
  ['zh-Hant', 'jmsz', 'ah:mm:ss [z]'],
  ['zh-Hant', 'jmszzzz', 'ah:mm:ss [zzzz]'],
  ['zh-Hant', 'jmsv', 'ah:mm:ss [v]'],
  ['zh-Hant', 'jmsO', 'ah:mm:ss [O]'],
  ['zh-Hant', 'jmsOOOO', 'ah:mm:ss [OOOO]'],
  ['zh-Hant', 'jmsZ', 'ah:mm:ss [Z]'],
  ['zh-Hant', 'jmsZZZZ', 'ah:mm:ss [ZZZZ]'],
  ['zh-Hant', 'jmsX', 'ah:mm:ss [X]'],
  ['zh-Hant', 'jmsxxxx', 'ah:mm:ss [xxxx]'],
  ['zh-Hant', 'jmsV', 'ah:mm:ss [V]'],
  ['zh-Hant', 'jmsVVV', 'ah:mm:ss [VVV]'],
])('fractions and zones: %s, %s', async (tag, skeleton, pattern) => {
  expect(DateFormat.skeleton(skeleton, { locale: await loadLocale(tag) }).toPattern()).toBe(pattern);
});

test.each([
  // locale, skeleton, pattern
  ['fr', 'yMMMMEEEEdjm', "EEEE d MMMM y 'à' HH:mm"],
  ['fr', 'yMMMMdjm', "d MMMM y 'à' HH:mm"],
  ['fr', 'yMMMdjm', 'd MMM y, HH:mm'],
  ['fr', 'yMdjm', 'dd/MM/y HH:mm'],
  ['fr', 'Ejm', 'EEE HH:mm'],
  ['fr', 'yH', "y HH 'h'"],
  ['vi', 'yMMMMEEEEdjm', "'lúc' H:mm EEEE, d MMMM, y"],
  ['vi', 'yMMMMdjm', "'lúc' H:mm d MMMM, y"],
  ['pt', 'yMMMMMdjm', "d 'de' MMMMM 'de' y, HH:mm"],
  ['sv', 'yMMMdjm', 'd MMM y HH:mm'],
  ['nn', 'yMMMdjm', 'd. MMM y, HH:mm'],
])('a date with a time: %s, %s', async (tag, skeleton, pattern) => {
  expect(DateFormat.skeleton(skeleton, { locale: await loadLocale(tag) }).toPattern()).toBe(pattern);
});

test.each([
  // locale, skeleton, pattern
  ['en', 'yd', "y ('day': d)"],
  ['en', 'Gd', "G ('day': d)"],
  ['en', 'Hs', "HH ('second': s)"],
  ['en', 'yMMMw', "MMM y ('week': w)"],
  ['en', 'QQQd', "d ('quarter': QQQ)"],
  ['en', 'wd', "w ('day': d)"],
  ['en', 'mv', 'm v'],
  ['en', 'GMMMMME', 'G ccc'],
  ['en', 'HsSSS', "HH ('second': s)"],
  ['en', 'yQQQME', "QQQ y ('month': L)"],
  ['de', 'yd', "y ('Tag': d)"],
  ['de', 'Gd', "G ('Tag': d)"],
  ['de', 'Hs', "HH 'Uhr' ('Sekunde': s)"],
  ['fr', 'Ew', 'w EEE'],
])('appended fields: %s, %s', async (tag, skeleton, pattern) => {
  expect(DateFormat.skeleton(skeleton, { locale: await loadLocale(tag) }).toPattern()).toBe(pattern);
});

test.each([
  // Here ICU prints nothing, the marks of a debugger, or no B.
  ['yw', "'week' w 'of' Y"],
  ['MMMMW', "'week' W 'of' MMMM"],
  ['yD', "y ('day of year': D)"],
  ['HS', "HH ('second': S)"],
  ['jmB', 'h:mm B'],
])('%s follows UTS #35', (skeleton, pattern) => {
  expect(DateFormat.skeleton(skeleton).toPattern()).toBe(pattern);
});

test('a field is matched however long it is', () => {
  expect(DateFormat.skeleton('y'.repeat(100_000)).format(0)).toBe('0000001970');
});

test('the built-in locale has skeletons, and they need no Intl', () => {
  vi.stubGlobal('Intl', undefined);
  expect(DateFormat.skeleton('yMMMdjmsSSv').format(0)).toBe('Jan 1, 1970, 12:00:00.00\u202fAM GMT+0');
});

test('a locale without them says where to find them', async () => {
  const de = await loadLocale('de');
  const locale = { ...de, dates: { ...de.dates, skeletons: undefined } };
  const message = expect.stringContaining('@isoform/locale-data/de/dates');
  expect(() => DateFormat.skeleton('yMd', { locale })).toThrow(coded('missing-locale-data', { message }));
});
