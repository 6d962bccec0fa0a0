// Java's parser wants an exact prefix, the number, and an exact suffix.
import { type Steps, templateOfSign } from '../../engine/format.ts';
import {
  EXPECTED_DIGIT,
  isFinal,
  type NumberParser,
  numberParser,
  type Parser,
  UNEXPECTED_TEXT,
} from '../../parse/reading.ts';
import type { JavaSteps } from '../resolve.ts';
import { type NumberGrammar, parseJavaNumber } from './number.ts';

/** One way to wrap a number. */
export interface Wrapping {
  readonly prefix: string;
  readonly suffix: string;
  readonly sign: '' | '-';
}

export function wrappingsOf(steps: Steps): [positive: Wrapping, negative: Wrapping] {
  const wrapping = (sign: '' | '-'): Wrapping => {
    const { prefix, suffix } = templateOfSign(steps, sign === '-');
    return { prefix, suffix, sign };
  };
  return [wrapping(''), wrapping('-')];
}

/** The candidates whose affix on one side stands at `index`, and is as long as any other that does. */
export function longestAt<Candidate extends Wrapping>(
  text: string,
  index: number,
  side: 'prefix' | 'suffix',
  candidates: readonly Candidate[],
): Candidate[] {
  const found = candidates.filter((candidate) => text.startsWith(candidate[side], index));
  const length = Math.max(...found.map((candidate) => candidate[side].length));
  return found.filter((candidate) => candidate[side].length === length);
}

export function createJavaParser(steps: JavaSteps): Parser {
  const { symbols } = steps.layout;
  const { useGrouping, groupingSize, strict, parseIntegerOnly, multiplier } = steps.properties;
  const strictSize = strict && useGrouping ? groupingSize : undefined;
  const grammar: NumberGrammar = { symbols, useGrouping, strictSize, allowsExponent: true };
  const wrappings = wrappingsOf(steps);

  function signed(sign: string, magnitude: string): string {
    if (multiplier !== 0 && !isFinal(magnitude)) return sign + magnitude;
    // Java divides these as doubles, and keeps a negative zero only where the text has one and may have a fraction.
    const quotient = Number(sign + (isFinal(magnitude) ? magnitude : '1')) / multiplier;
    return Object.is(quotient, -0) && sign && !parseIntegerOnly ? '-0' : `${quotient}`;
  }

  return (text, start) => {
    if (text.startsWith(symbols.nan, start)) return { value: 'NaN', index: start + symbols.nan.length };

    const prefixed = longestAt(text, start, 'prefix', wrappings);
    const [first] = prefixed;
    if (!first) return { index: start, problem: `Expected the prefix "${wrappings[0].prefix}"` };

    const numberStart = start + first.prefix.length;
    const { value, index, point, problem } = parseJavaNumber(text, numberStart, grammar);
    if (value === undefined || (parseIntegerOnly && point === numberStart))
      return { index: start, problem: EXPECTED_DIGIT };

    const fitting = strict ? prefixed.filter(({ suffix }) => index + suffix.length === text.length) : prefixed;
    const [match, rival] = longestAt(text, index, 'suffix', fitting);
    if (!match)
      return { index, problem: problem ?? (first.suffix ? `Expected the suffix "${first.suffix}"` : UNEXPECTED_TEXT) };
    if (rival) return { index, problem: 'The affixes do not tell the sign' };

    const end = index + match.suffix.length;
    if (!parseIntegerOnly) return { value: signed(match.sign, value), index: end };
    return { value: signed(match.sign, value.replace(/\..*/, '') || '0'), index: point ?? end };
  };
}

export function javaNumberParser(steps: JavaSteps): NumberParser {
  return numberParser(() => createJavaParser(steps), steps.rounding.multiplier);
}
