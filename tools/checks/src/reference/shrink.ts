// Reduces a disagreement to a small case, by taking the first simpler question that still disagrees.
import { type Difference, isRecord, type Question, type Value } from '@isoform/cases/question';

const MAX_STEPS = 200;

function* shorterTexts(text: string): Generator<string> {
  const characters = [...text];
  for (let size = Math.ceil(characters.length / 2); size > 0; size = size > 3 ? size >> 1 : size - 1) {
    for (let start = 0; start < characters.length; start += size > 3 ? size : 1) {
      yield characters.toSpliced(start, size).join('');
    }
  }
}

/** Values that are strictly simpler than `value`, so that shrinking ends. */
export function* simplerValues(value: Value | undefined): Generator<Value> {
  if (typeof value === 'string') yield* shorterTexts(value);
  else if (typeof value === 'number') {
    const candidates = [1, 2, 4, 8].map((precision) => Number(value.toPrecision(precision)));
    yield* [1, ...candidates].filter((number) => Number.isFinite(number) && `${number}`.length < `${value}`.length);
  } else if (Array.isArray(value)) {
    for (const [index, item] of value.entries())
      for (const simpler of simplerValues(item)) yield value.with(index, simpler);
  } else if (isRecord(value)) {
    for (const [key, item] of Object.entries(value)) {
      if (key === '$decimal' || key === '$bigint') {
        for (const text of shorterTexts(item as string))
          if (/^-?\d+(\.\d+)?(e[-+]?\d+)?$/i.test(text)) yield { [key]: text };
      } else if (!key.startsWith('$')) {
        yield Object.fromEntries(Object.entries(value).filter(([other]) => other !== key));
        if (isRecord(item)) for (const simpler of simplerValues(item)) yield { ...value, [key]: simpler };
      }
    }
  }
}

function* simplerQuestions({ from, make, call }: Difference): Generator<Question> {
  if (make) {
    const [name, ...args] = make;
    for (const simpler of simplerValues(args)) yield { from, make: [name, ...(simpler as Value[])], calls: [call] };
  }
  for (const simpler of simplerValues(call[1])) yield { from, make, calls: [[call[0], simpler as Value[]]] };
}

/** `firstDifference` gives the first disagreement of the same kind among some questions. */
export async function shrink(
  difference: Difference,
  firstDifference: (questions: Question[]) => Promise<Difference | undefined>,
): Promise<Difference> {
  let smallest = difference;
  for (let step = 0; step < MAX_STEPS; step++) {
    const smaller = await firstDifference([...simplerQuestions(smallest)]);
    if (!smaller) break;
    smallest = smaller;
  }
  return smallest;
}
