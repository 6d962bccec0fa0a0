// The modules of a compiled catalog, written by hand.
import { Decimal } from '@isoform/decimal-core';
import en from '@isoform/locale-data/en';
import {
  bareFormat,
  defaultNumber,
  defineMessage,
  javaBareFormat,
  message,
  messageLoader,
  printPlain,
  printTag,
  printText,
  storedNumber,
  storedPlural,
  throwFault,
  withDigits,
  withFormats,
  withoutAmounts,
} from '@isoform/message-format/runtime';
import { describe, expect, test } from 'vitest';
import { coded, saying } from '../helpers.ts';

const hello = (args, formats, parts) => printText('Hi ', parts) + printPlain('who', args.who, formats.bare, parts);
const bold = (args, _, parts) => printTag('b', args.b, parts, (inner) => printPlain('who', args.who, {}, inner));
const formats = { bare: bareFormat(storedNumber({})) };
const chunk = () => ({
  texts: { text: 'Text', empty: '', hello, bold, zone: (_, { zone }) => zone },
  makeFormats: (timeZone, offsetAt) => ({ ...formats, zone: `${timeZone} ${offsetAt?.()}` }),
});
const TAGS = ['en', 'de', 'de-CH', 'de-CH-1996', 'zh-Hant', 'zh-Hant-HK', 'sr-Latn-RS-x', 'zh-SG'];
const index = {
  chunks: Object.fromEntries(TAGS.map((tag) => [tag, chunk])),
  aliases: { gsw: 'de-CH' },
  fallback: 'en',
};
const loadMessages = messageLoader(index);

test.each([
  ['DE_ch', 'de-CH'],
  ['de-AT', 'de'],
  ['de-CH-u-nu-latn', 'de-CH'],
  ['de-CH-1996-u-nu-latn', 'de-CH-1996'],
  ['sr-Latn-RS-x-private', 'sr-Latn-RS-x'],
  ['zh-Hant-TW', 'zh-Hant'],
  ['zh-Hans-SG-u-nu-latn', 'zh-SG'],
  ['de-x-ch', 'de'],
  ['gsw-FR', 'de-CH'],
  [['fr', 'de', 'zh-Hant'], 'de'],
  ['fr', 'en'],
  [[], 'en'],
])('%j is served by %s', async (languages, tag) => {
  expect((await loadMessages(languages)).locale).toBe(tag);
});

test('a language is a string', async () => {
  const error = await loadMessages([1]).catch((thrown) => thrown);
  expect(error).toEqual(saying('invalid-type', 'A language must be a tag such as de-CH'));
});

test.each([
  [undefined, 'UTC offset of UTC'],
  [{ timeZone: 'local' }, 'local offset of local'],
])('the options %j give the formats the zone %j', async (options, zone) => {
  const load = messageLoader({ ...index, timeZone: 'UTC', loadZone: async (id) => () => `offset of ${id}` });
  expect((await load('en', options))('zone')).toBe(zone);
});

const t = await loadMessages('de');

describe('t', () => {
  const element = (key) => Object.freeze({ $$typeof: Symbol.for('react.element'), key });

  test.each([
    ['text', undefined, 'Text', ['Text']],
    ['empty', undefined, '', []],
    ['hello', { who: 1000 }, 'Hi 1,000', ['Hi 1,000']],
    ['bold', { who: 'Ada', b: (chunks) => `*${chunks}*` }, '*Ada*', ['*Ada*']],
  ])('prints %s', (key, args, text, chunks) => {
    expect([t(key, args), t.rich(key, args)]).toEqual([text, chunks]);
  });

  test('names a key that it lacks', () => {
    expect(() => t('bye')).toThrow(saying('invalid-value', 'No message has the key "bye" in de'));
  });

  test("gives a key to each of React's elements that has none, and leaves all else as it is", () => {
    const rich = (who) => t.rich('hello', { who })[1];
    expect(rich(element(null))).toEqual(element('1'));
    for (const who of [element('own'), { key: null }]) expect(rich(who)).toBe(who);
    expect(t.rich('bold', { who: element(null), b: (chunks) => chunks })).toEqual([[element('0')]]);
    expect(t.rich('bold', { who: 'Ada', b: () => null })).toEqual([null]);
  });
});

test('a message of its own prints text and parts, and can take other formats', () => {
  const own = defineMessage(hello, () => formats);
  const german = withFormats(own, () => ({ bare: bareFormat(storedNumber({ group: '.' })) }));
  expect([own({ who: 1000 }), german({ who: 1000 })]).toEqual(['Hi 1,000', 'Hi 1.000']);
  expect(own.toParts({ who: 'Ada' })).toEqual([
    { type: 'literal', value: 'Hi ' },
    { type: 'argument', name: 'who', value: 'Ada' },
  ]);
  expect(message(() => ['Text']).toParts()).toEqual([{ type: 'literal', value: 'Text' }]);
});

describe('a bare argument', () => {
  const [numbers, amounts] = [storedNumber({}), { format: ({ currency }) => currency }];
  const amount = { amount: 1, currency: 'EUR' };

  test.each([
    [bareFormat(numbers, amounts), amount, 'EUR'],
    [javaBareFormat(numbers, amounts), amount, 'EUR'],
    [javaBareFormat(numbers), true, 'true'],
  ])('prints value %#', (format, value, text) => {
    expect(printPlain('x', value, format)).toBe(text);
  });

  test.each([
    [bareFormat(numbers), amount],
    [bareFormat(numbers, amounts), true],
  ])('refuses value %#', (format, value) => {
    expect(() => printPlain('x', value, format)).toThrow(saying('invalid-type', '{x} must be a string or a number'));
  });
});

test('a number style without amounts takes only numbers', () => {
  const { format } = withoutAmounts(storedNumber({}));
  expect(format('1000', 'n')).toBe('1,000');
  expect(() => format({ amount: 1, currency: 'EUR' }, 'n')).toThrow(saying('invalid-type', '{n} must be a number'));
});

test('a stored plural can select on a format that reads its style', () => {
  const select = storedPlural((i, v, _, f) => `${i} ${v} ${f}`, withDigits(defaultNumber(en)));
  expect(select(Decimal.from('2.12345'))).toBe('2 3 123');
});

test('a broken branch is an invalid pattern', () => {
  expect(() => throwFault('Why', 3)).toThrow(coded('invalid-pattern', { message: 'Why', offset: 3 }));
});
