import type { Value } from '@isoform/cases/question';
import type { Ask, Asked, KnownDifference } from '../known-difference.ts';

/** The answer for a pattern of the same meaning, if `rewrite` changes it. */
function askRewritten(
  { from, make, call }: Asked,
  ask: Ask,
  rewrite: (source: string) => string,
): Promise<Value | undefined> | undefined {
  const [name = '', source, ...rest] = make ?? [];
  const rewritten = rewrite(String(source));
  return rewritten === source ? undefined : ask({ from, make: [name, rewritten, ...rest], call });
}

const QUOTED_OR_ESCAPED = String.raw`\\Q.*?\\E|\\[pPx]\{.*?\}|\\.`;
/** More than any generated text has characters. */
const FAR = 20;

/** Gives each repetition a greatest count. The generated classes hold no `*`, `+` or `{`. */
function withBoundedCounts(source: string): string {
  if (!/\(\?<[=!]/.test(source)) return source;
  const token = new RegExp(String.raw`${QUOTED_OR_ESCAPED}|([*+?]|\{\d+,?\d*\})([?+]?)`, 'gs');
  return source.replace(token, (whole, count: string | undefined, mode: string) => {
    if (count === undefined) return whole;
    return count.replace('*', '{0,}').replace('+', '{1,}').replace(',}', `,${FAR}}`) + mode;
  });
}

/** Puts each operand of `&&` in brackets of its own, and drops those that are empty. */
function withBracketedOperands(source: string): string {
  const tokens = source.match(new RegExp(String.raw`${QUOTED_OR_ESCAPED}|\[\^?|&&|.`, 'gs')) ?? [];
  function readClass(opening: string): string {
    const operands = [''];
    for (let token = tokens.shift(); token !== undefined && token !== ']'; token = tokens.shift()) {
      if (token === '&&') operands.push('');
      else operands[operands.length - 1] += token.startsWith('[') ? readClass(token) : token;
    }
    if (operands.length === 1) return `${opening}${operands[0]}]`;
    return `${opening}${operands
      .filter(Boolean)
      .map((operand) => `[${operand}]`)
      .join('&&')}]`;
  }
  let result = '';
  for (let token = tokens.shift(); token !== undefined; token = tokens.shift()) {
    result += token.startsWith('[') ? readClass(token) : token;
  }
  return result;
}

export const differences: KnownDifference[] = [
  {
    reason: 'Java miscounts the length of a look-behind that has no upper bound',
    topics: /^regex-java$/,
    predict: (asked, ask) => askRewritten(asked, ask, withBoundedCounts),
  },
  {
    reason: 'Java drops an operand of "&&" that mixes a nested class with other members',
    topics: /^regex-java$/,
    predict: (asked, ask) => askRewritten(asked, ask, (source) => withBoundedCounts(withBracketedOperands(source))),
  },
];
