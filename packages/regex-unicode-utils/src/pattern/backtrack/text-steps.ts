// The steps that read the text.
import { unitsOf } from '../../code-points.ts';
import { fold } from '../../sets/case-folding.ts';
import type { CompiledSet } from '../footprints.ts';
import type { Reference } from '../syntax/tree.ts';
import { javaGraphemeEnd } from './java-graphemes.ts';
import type { Step } from './machine.ts';

export function setStep({ has }: CompiledSet, next: Step): Step {
  return (machine) => {
    const codePoint = machine.text.codePointAt(machine.position);
    if (codePoint === undefined || !has(codePoint)) return undefined;
    machine.position += unitsOf(codePoint);
    return next;
  };
}

/** A group's bounds are in the registers `2 × group` and the one after. */
export function referenceStep({ group, folding }: Reference, next: Step): Step {
  const isSame = (wanted: number, found: number): boolean =>
    wanted === found || (folding !== undefined && fold(wanted, folding) === fold(found, folding));
  return (machine) => {
    const { text } = machine;
    const [start, end] = [machine.read(2 * group), machine.read(2 * group + 1)];
    if (start < 0 || end - start > text.length - machine.position) return undefined;
    for (let index = start; index < end; machine.spend(1)) {
      const wanted = text.codePointAt(index) as number;
      const found = text.codePointAt(machine.position);
      if (found === undefined || !isSame(wanted, found)) return undefined;
      index += unitsOf(wanted);
      machine.position += unitsOf(found);
    }
    return next;
  };
}

export function graphemeStep(next: Step): Step {
  return (machine) => {
    const start = machine.position;
    machine.position = javaGraphemeEnd(machine.text, start);
    machine.spend(machine.position - start);
    return machine.position > start ? next : undefined;
  };
}
