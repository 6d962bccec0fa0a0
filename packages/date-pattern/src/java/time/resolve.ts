// Turns a pattern and a locale into one function that prints a value.
import { rangeError, syntaxError } from '@isoform/support/internal';
import type { JavaLocale } from '../locale/locale.ts';
import { createLetters, type Letter, type Print } from './fields.ts';
import { type Item, type PaddedRun, timeSyntax } from './syntax.ts';
import { HAS_DATE, HAS_OFFSET, HAS_TIME, HAS_ZONE } from './value.ts';

interface Step {
  /** The `HAS_` bits without which it cannot print. */
  readonly needs: number;
  readonly print: Print;
  /** For an error. */
  readonly letters?: string;
}

const WHAT_IS_NEEDED: Readonly<Record<number, string>> = {
  [HAS_DATE]: 'a date, as in 2024-03-09',
  [HAS_TIME]: 'a time, as in 2024-03-09T15:04',
  [HAS_OFFSET]: 'an offset, as in 2024-03-09T15:04+01:00',
  [HAS_ZONE]: 'a zone, as in 2024-03-09T15:04+01:00[Europe/Paris]',
};

let letters: ReturnType<typeof createLetters> | undefined;

/** `needs` is one of the `HAS_` bits. */
export function missingField(subject: string, needs: number): Error {
  return rangeError(`${subject} needs a value with ${WHAT_IS_NEEDED[needs]}, or a Date`);
}

function meaningOf({ letter, count, offset }: PaddedRun, source: string): Letter {
  letters ??= createLetters();
  const meaning = letters[letter];
  if (!meaning) throw syntaxError(`"${letter}" is no date field; put text in apostrophes`, source, offset);
  const { counts } = meaning;
  if (typeof counts === 'number' ? count <= counts : counts.includes(count)) return meaning;
  const allowed = typeof counts === 'number' ? `at most ${counts}` : counts.join(' or ');
  throw syntaxError(`The count of "${letter}" must be ${allowed}, not ${count}`, source, offset);
}

function padded(print: Print, width: number): Print {
  return (value) => {
    const text = print(value);
    if (text.length > width) throw rangeError(`"${text}" is wider than its padding of ${width}; write more "p"`);
    return text.padStart(width);
  };
}

/** `onMissing` gives the text of the whole section for a value that lacks what a step needs. */
function sectionOf(steps: readonly (Step | string)[], onMissing: (step: Step) => string): Print {
  return (value) => {
    let text = '';
    for (const step of steps) {
      if (typeof step === 'string') text += step;
      else if (step.needs & ~value.has) return onMissing(step);
      else text += step.print(value);
    }
    return text;
  };
}

export function resolveTimePattern(source: string, locale: JavaLocale): Print {
  // Equal runs share their step, so that a long pattern costs little memory.
  const steps = new Map<string, Step>();

  function fieldStep(run: PaddedRun): Step {
    const { letter, count, padding } = run;
    const key = `${padding}${letter}${count}`;
    let step = steps.get(key);
    if (!step) {
      const meaning = meaningOf(run, source);
      const print = meaning.print(count, locale);
      step = { needs: meaning.needs, print: padding ? padded(print, padding) : print, letters: letter.repeat(count) };
      steps.set(key, step);
    }
    return step;
  }

  function stepOf(item: Item): Step | string {
    if (typeof item === 'string') return item;
    return 'letter' in item ? fieldStep(item) : { needs: 0, print: sectionOf(item.map(stepOf), () => '') };
  }

  return sectionOf(timeSyntax(source).map(stepOf), (step) => {
    throw missingField(`The field "${step.letters}"`, step.needs);
  });
}
