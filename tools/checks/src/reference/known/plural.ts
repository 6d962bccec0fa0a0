// Where PluralRules departs from ICU on purpose. docs/differences.md lists each for users.
import type { Value } from '@isoform/cases/question';
import { type Ask, type Asked, type KnownDifference, refusal } from '../known-difference.ts';

const topics = /^plural/;

/** The grammar of UTS #35 as one expression, to tell ICU's leniency from a rule that is wrongly refused. */
const RANGE = /\d+( *\.\. *\d+)?/.source;
const RELATION = `[nivftec] *((mod|%) *\\d+)? *(is( +not)? *\\d+|(!?=|(not +)?(with)?in) *${RANGE}( *, *${RANGE})*)`;
const RULE = new RegExp(`^ *(other *:|[a-z]+ *: *${RELATION}( *(and|or) +${RELATION})*) *(@(integer|decimal).*)?$`);

function rulesOf({ make }: Asked): string[] {
  return make?.[0] === 'PluralRules' ? String(make[1]).replace(/; *$/, '').split(';') : [];
}

const isWellFormed = (asked: Asked): boolean => rulesOf(asked).every((rule) => RULE.test(rule));
const isOther = (rule: string): boolean => /^ *other *:/.test(rule);

/** A double whose fraction digits ICU would count by multiplying it. */
function isInexactDouble(value: Value | undefined): boolean {
  const places = String(value).split('.')[1]?.length ?? 0;
  return typeof value === 'number' && places > 0 && !Number.isInteger(value * 10 ** places);
}

/** ICU's answer without the samples and `other`, neither of which selects, and for a double given by its digits. */
async function plainlyAsked(asked: Asked, ask: Ask): Promise<Value | undefined> {
  const rules = rulesOf(asked);
  const conditions = rules.filter((rule) => !isOther(rule)).map((rule) => rule.replace(/@.*/, ''));
  const make: Asked['make'] = rules.length > 0 ? ['PluralRules', conditions.join(';') || 'other:'] : asked.make;
  const [member, args] = asked.call;
  const digits = args?.map((value) => (isInexactDouble(value) ? `${value}` : value)) ?? null;
  const answer = await ask({ from: asked.from, make, call: [member, digits] });
  return member === 'keywords' && Array.isArray(answer) ? [...new Set(answer)] : answer;
}

function where(reason: string, applies: (asked: Asked) => boolean): KnownDifference {
  return {
    reason,
    topics,
    predict: (asked, ask) => (isWellFormed(asked) && applies(asked) ? plainlyAsked(asked, ask) : undefined),
  };
}

export const differences: KnownDifference[] = [
  {
    reason: 'ICU accepts some rule texts that the grammar does not, such as one that is cut off',
    topics,
    predict: (asked) => (isWellFormed(asked) ? undefined : refusal('invalid-pattern')),
  },
  where('ICU refuses an empty `other:` before a semicolon, and lets `other` hide the rules after it', (asked) =>
    rulesOf(asked).some(isOther),
  ),
  where('ICU lists a repeated keyword twice', ({ call }) => call[0] === 'keywords'),
  where('ICU counts the fraction digits of a double by multiplying it, so that 1.15 has three', ({ call }) =>
    isInexactDouble(call[1]?.[0]),
  ),
  where('ICU checks the syntax of samples, which select nothing', (asked) =>
    rulesOf(asked).some((rule) => rule.includes('@')),
  ),
];
