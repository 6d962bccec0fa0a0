import { Random } from '@isoform/cases/random';
import { convertCatalog } from '@isoform/catalog';
import { describe, expect, test } from 'vitest';
import { bundleOf, check, filesOf, verdicts } from './helpers.ts';

const template = (message, placeholders = {}) => ({ 'app_en.arb': { k: message, '@k': { placeholders } } });
const number = (format, optionalParameters?) => ({ type: 'double', format, optionalParameters });
const day = new Date('2024-03-20T15:04:00Z');

describe('a declared format', () => {
  test.each([
    [{}, 2024, '2,024'],
    [{ type: 'String' }, 'x', 'x'],
    [{ type: 'int' }, 2024, '2024'],
    [{ type: 'num' }, 1234.5678, '1234.5678'],
    [{ type: 'double' }, 2, '2.0'],
    [number('compact'), 1_234_567, '1.23M'],
    [number('compactLong'), 1_200_000, '1.2 million'],
    [number('compactSimpleCurrency'), 1_200_000, '$1.2M'],
    [number('compactCurrency', { symbol: '€' }), 1_200_000, '€1.2M'],
    [number('currency'), 1234.5, 'USD\u00a01,234.50'],
    [number('currency', { symbol: '£', decimalDigits: 0 }), 1234.5, '£1,235'],
    [number('currency', { symbol: '', decimalDigits: 1 }), 1234.5, '1,234.5'],
    [number('currency', { symbol: 'pts', decimalDigits: 1, customPattern: '#0.00 ¤' }), 1234.5, '1234.5 pts'],
    [number('simpleCurrency'), 1234.5, '$1,234.50'],
    [number('simpleCurrency', { name: 'JPY' }), 1234.5, '¥1,235'],
    [number('decimalPattern'), 1234.5678, '1,234.568'],
    [number('decimalPatternDigits', { decimalDigits: 2 }), 1234.5, '1,234.50'],
    [number('percentPattern'), 0.125, '13%'],
    [number('decimalPercentPattern', { decimalDigits: 1 }), 0.125, '12.5%'],
    [number('scientificPattern'), 1_200_000, '1E6'],
    [{ type: 'DateTime', format: 'yMMMd' }, day, 'Mar 20, 2024'],
    [{ type: 'DateTime', format: 'yMd+Hm' }, day, '3/20/2024 15:04'],
    [{ type: 'DateTime', format: "EEEE 'at' H", isCustomDateFormat: 'true' }, day, 'Wednesday at 15'],
    [{ type: 'DateTime', format: 'yyyyMMdd', isCustomDateFormat: true }, day, '20240320'],
  ])('%j prints %s as %j', async (declaration, x, text) => {
    const contents = template('[{x}]', { x: declaration });
    expect((await bundleOf(contents, 'en')).format('k', { x })).toBe(`[${text}]`);
    expect(await check(contents)).toEqual([]);
  });

  test("serves the translations, each with its locale's currency, and wherever the placeholder stands", async () => {
    const contents = {
      ...template('{n, plural, other{{sum}}}', { sum: number('simpleCurrency') }),
      'app_de.arb': { k: '{n, plural, one{sum} other{ { sum } {g, select, other{{sum}}}}}' },
    };
    const bundle = await bundleOf(contents, 'de');
    expect([1, 2].map((n) => bundle.format('k', { n, sum: 5, g: '' }))).toEqual(['sum', ' 5,00\u00a0€ 5,00\u00a0€']);
    const [source, file] = filesOf(contents);
    expect((await convertCatalog(file, { to: 'json', source })).text).toContain('::currency/EUR');
  });

  test.each([number('roman'), number('currency', { symbol: 'pts' })])('%j gets a warning', async (declaration) => {
    expect(verdicts(await check(template('{x}', { x: declaration })))).toEqual(['warning unsupported']);
  });

  test('a fault after it is placed in the file', async () => {
    const [{ excerpt }] = await check(template('{x} and {y, plural}', { x: number('compact') }), { arb: 'icu' });
    expect(excerpt.before).toMatch(/\{x\} and \{y, plural$/);
  });
});

describe("Flutter's rules", () => {
  const ru = '{n, plural, =1{{n} файл} few{{n} файла} many{{n} файлов} other{{n} файлов}}';
  test.each([
    ['en', "Removed '{n}'", 1, 'Removed {n}', "Removed '1'", 'Removed {n}', 'apostrophe'],
    ['en', "It''s {n}", 1, "It's 1", "It''s 1", "It's 1", 'apostrophe'],
    ['en', '{n, plural, one{#} other{Track #{n}}}', 2, 'Track 22', 'Track #2', 'Track #2', '#'],
    ['en', '{n, plural, zero{none} one{one} other{more}}', 0, 'more', 'none', 'none', 'zero'],
    ['ja', '{n, plural, one{a} two{b} other{c}}', 2, 'c', 'b', 'b', 'two'],
    ['ru', ru, 21, '21 файлов', '21 файл', '21 файл', '=1'],
    ['ar', '{n, plural, few{a} other{b}}', 2, 'b', 'a', 'a', 'two'],
  ])('in %s, %j of %d', async (tag, k, n, inIcu, inFlutter, withEscaping, cause) => {
    const contents = { [`app_${tag}.arb`]: { k } };
    const texts = [undefined, 'icu', 'flutter', 'flutter-escaping'].map(async (arb) =>
      (await bundleOf(contents, tag, { arb })).format('k', { n }),
    );
    expect(await Promise.all(texts)).toEqual([inIcu, inIcu, inFlutter, withEscaping]);
    expect(await check(contents)).toMatchObject([{ rule: 'arb-reading', message: expect.stringContaining(cause) }]);
    expect(await check(contents, { arb: 'flutter' })).toEqual([]);
  });

  test.each(["It's {n}", '{n, plural, =0{none} =1{one} other{{n} more}}', '{n, plural, one{one} other{more}} #'])(
    '%j reads alike under both',
    async (message) => {
      expect(await check(template(message))).toEqual([]);
    },
  );

  test('an error that they cure names the flag', async () => {
    const [{ severity, message }] = await check(template("{n, select, other{l'{x}}}"));
    expect([severity, message]).toEqual(['error', expect.stringContaining('--arb flutter')]);
  });

  test('any text comes out as it went in', async () => {
    const random = new Random(4);
    const text = () => random.list(0, 6, () => random.pick([..."ab '#|<"])).join('');
    for (let run = 0; run < 300; run++) {
      const [a, b, c] = [text(), text(), text()];
      const bundle = await bundleOf(template(`${a}{n, plural, =1{${b}{x}${c}} other{}}`), 'en', { arb: 'flutter' });
      expect(bundle.format('k', { n: 1, x: 'X' })).toBe(`${a}${b}X${c}`);
    }
  });

  test('plurals that double at each level end in a limit', async () => {
    const nested = `${'{n, plural, other{} one{'.repeat(60)}x${'}}'.repeat(60)}`;
    const [{ message }] = await check(template(nested), { arb: 'flutter' });
    expect(message).toContain('nested too deeply');
  });
});
