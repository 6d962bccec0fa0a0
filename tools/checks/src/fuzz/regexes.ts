// The sources that look for regexes that stall.
import { existsSync, readFileSync } from 'node:fs';
import type { Question } from '@isoform/cases/question';
import type { Random } from '@isoform/cases/random';
import { nearMissQuestion } from './near-misses.ts';
import type { Source } from './unreferenced.ts';

const REAL_REGEXES = new URL('../../../../../shared/conformance/cases/real-regex.jsonl', import.meta.url);

/** Regexes from public Java projects with texts for them, if the conformance cases lie beside the project. */
export function realRegexes(): Question[] {
  if (!existsSync(REAL_REGEXES)) return [];
  const lines = readFileSync(REAL_REGEXES, 'utf8').trim().split('\n');
  return lines.map((line): Question => JSON.parse(line)).filter(({ calls }) => calls?.length > 0);
}

const words = (text: string): string[] => text.split(' ');

const ATOMS = words(String.raw`a a a b . . [ab] [^b] \w \s \d \p{L} \b $ \X (?<=a) (?<!b{1,3}) (?:)`);
const OPENINGS = words('( ( (?: (?: (?: (?> (?= (?!');
const QUANTIFIERS = words('* * + + ? {2} {1,3} {2,} {0,9}');

/** Loops within loops over few characters, so that most texts can be read in many ways. */
function ambiguousRegex(random: Random, depth: number): string {
  const atom = (): string =>
    depth > 0 && random.chance(0.5)
      ? `${random.pick(OPENINGS)}${ambiguousRegex(random, depth - 1)})`
      : random.pick(ATOMS);
  const quantifier = (): string =>
    random.chance(0.7) ? random.pick(QUANTIFIERS) + random.pick(['', '', '', '?', '+']) : '';
  const sequence = (): string => random.list(1, 3, () => atom() + quantifier()).join('');
  return random.list(1, 2, sequence).join('|');
}

function realSource(questions: readonly Question[]): Source {
  return {
    name: 'regex-stalls-real',
    generate(random) {
      const [, source, flags = ''] = random.pick(questions).make ?? [];
      return nearMissQuestion(String(source), String(flags), random);
    },
  };
}

const generatedSource: Source = {
  name: 'regex-stalls-generated',
  generate: (random) =>
    nearMissQuestion(`(?:${ambiguousRegex(random, random.integer(0, 2))})${random.pick('x$')}`, '', random),
};

const real = realRegexes();

/** Their questions are asked as they are, and must be answered within the step limit unless the regex has a reference. */
export const stallSources: readonly Source[] =
  real.length > 0 ? [generatedSource, realSource(real)] : [generatedSource];
