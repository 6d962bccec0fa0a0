import { Random } from '@isoform/cases/random';
import { loadLocale } from '@isoform/locale-data';
import { ruleBasedNumber, ruleSetsOf } from '@isoform/number-pattern/internal';
import { RuleBasedNumberFormat } from '@isoform/number-pattern/spellout';
import { expect, test } from 'vitest';

test.each([
  ['spellout', 'en', undefined, -1234.5, 'minus one thousand two hundred thirty-four point five'],
  ['spellout', 'en', '%spellout-numbering-year', 1907, 'nineteen oh-seven'],
  ['spellout', 'en-IN', undefined, 250_000, 'two lakh fifty thousand'],
  ['spellout', 'fr', undefined, 91, 'quatre-vingt-onze'],
  ['spellout', 'fr-BE', undefined, 91, 'nonante-et-un'],
  ['spellout', 'ru', undefined, 22_000, 'двадцать две тысячи'],
  ['spellout', 'ja', undefined, 12_345, '一万二千三百四十五'],
  ['spellout', 'zh-HK', undefined, 1.05, '一點零五'],
  ['spellout', 'zh-MO', undefined, 1.05, '一點〇五'],
  ['spellout', 'bn', undefined, 1234, '১,২৩৪'],
  ['ordinal', 'en', undefined, 1002, '1,002nd'],
  ['ordinal', 'en', undefined, 3.5, '4th'],
  ['ordinal', 'es-MX', undefined, 3, '3º.'],
  ['ordinal', 'de', undefined, 3, '3.'],
  ['duration', 'en', undefined, 3665, '1:01:05'],
  ['duration', 'en', undefined, -75, '-1:15'],
  ['duration', 'en', undefined, 59.5, '1:00'],
  ['duration', 'en', '%with-words', 3660, '1 hour, 1 minute, 0 seconds'],
  ['duration', 'ga', '%hms', 3665, '1:01:05'],
  ['duration', 'de', undefined, 3665, '3.665'],
  ['numberingSystem', 'de', '%roman-upper', 1994, 'MCMXCIV'],
])('%s in %s with %s writes %s as %s', async (kind, tag, ruleSet, value, text) => {
  expect(RuleBasedNumberFormat[kind]({ locale: await loadLocale(tag), ruleSet }).format(value)).toBe(text);
});

test('the built-in locale names the part that it lacks', () => {
  expect(() => RuleBasedNumberFormat.ordinal()).toThrow("'@isoform/locale-data/en-US/spellout'");
});

test("a message's style falls back on the default set", async () => {
  const locale = await loadLocale('en');
  expect(ruleSetsOf('ordinal', locale)).toEqual(['%digits-ordinal']);
  expect(ruleBasedNumber('spellout', locale, '%spellout-ordinal').format(2)).toBe('second');
  expect(ruleBasedNumber('spellout', locale, '%%th').format(2)).toBe('two');
});

test.each(['en', 'de', 'fr', 'es', 'ru', 'pl', 'ja', 'hi', 'tr'])('%s reads back what it writes', async (tag) => {
  const random = new Random(19);
  const format = RuleBasedNumberFormat.spellout({ locale: await loadLocale(tag) });
  for (const value of random.list(20, 20, () => Number(random.digits(random.integer(1, 12))))) {
    const text = format.format(value);
    expect(format.parseAt(text), text).toEqual({ value, end: text.length });
  }
});
