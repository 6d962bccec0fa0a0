// Spells the arguments of a converted message: as declarations where they select or have an offset, and else in place.
import type { Declaration, Expression, FunctionRef, Markup, Pattern } from '../model/nodes.ts';
import type { Annotation } from './styles.ts';

/** An argument, less an offset, under a function. Equal ones are one object. */
export interface Term {
  readonly name: string;
  readonly offset: number;
  readonly annotation: Annotation | undefined;
}

export type Piece = string | Term | Markup;

function functionOf({ name, options }: Annotation): FunctionRef {
  const given = Object.entries(options).flatMap(([option, value]) =>
    value === undefined ? [] : [[option, { type: 'literal', value }] as const],
  );
  return { type: 'function', name, options: Object.fromEntries(given) };
}

function expressionOf(name: string, annotation?: Annotation): Expression {
  const arg = { type: 'variable', name } as const;
  return { type: 'expression', arg, ...(annotation && { function: functionOf(annotation) }), attributes: {} };
}

/** Declares each selector and each term with an offset, and tells which variable stands for which term. */
export function declareTerms(
  terms: readonly Term[],
  selected: ReadonlySet<Term>,
  count: Annotation,
): { declarations: Declaration[]; variables: Map<Term, string> } {
  const inputs: Declaration[] = [];
  const locals: Declaration[] = [];
  const variables = new Map<Term, string>();
  const termsByName = new Map<string, Term[]>();
  for (const term of terms)
    termsByName
      .set(term.name, termsByName.get(term.name) ?? [])
      .get(term.name)
      ?.push(term);

  const taken = new Set(termsByName.keys());
  function addLocal(stem: string, value: Expression): string {
    const name = taken.has(stem) ? `${stem}${taken.size}` : stem;
    if (taken.has(name)) return addLocal(`${name}_`, value);
    taken.add(name);
    locals.push({ type: 'local', name, value });
    return name;
  }

  const isCount = ({ annotation }: Term): boolean => JSON.stringify(annotation) === JSON.stringify(count);
  for (const [name, own] of termsByName) {
    // An `.input` hands its options on to every other use of the argument, so all must want them.
    const isShared = own.every(
      (term) => isCount(term) || (count.options.useGrouping === undefined && term.annotation?.name !== 'string'),
    );
    const input = own.find(
      (term) => selected.has(term) && term.offset === 0 && (own.length === 1 || (isShared && isCount(term))),
    );
    if (input) {
      inputs.push({ type: 'input', name, value: expressionOf(name, input.annotation) });
      variables.set(input, name);
    }
    const lessOffset = new Map<number, string>();
    for (const term of own) {
      const { offset, annotation } = term;
      if (term === input || (offset === 0 && !selected.has(term))) continue;
      if (offset !== 0 && !lessOffset.has(offset)) {
        const options = offset > 0 ? { subtract: `${offset}` } : { add: `${-offset}` };
        lessOffset.set(offset, addLocal(`${name}_offset`, expressionOf(name, { name: 'offset', options })));
      }
      const base = lessOffset.get(offset) ?? name;
      const isBase = offset !== 0 && isCount(term) && (input !== undefined || count.options.useGrouping === undefined);
      const role = annotation?.options.select ?? annotation?.name;
      variables.set(term, isBase ? base : addLocal(`${base}_${role}`, expressionOf(base, annotation)));
    }
  }
  return { declarations: [...inputs, ...locals], variables };
}

export function patternOf(pieces: readonly Piece[], variables: ReadonlyMap<Term, string>): Pattern {
  const pattern: Pattern[number][] = [];
  for (const piece of pieces) {
    if (typeof piece === 'string') {
      pattern.push(typeof pattern[pattern.length - 1] === 'string' ? pattern.pop() + piece : piece);
    } else if ('type' in piece) {
      pattern.push(piece);
    } else {
      const variable = variables.get(piece);
      pattern.push(variable ? expressionOf(variable) : expressionOf(piece.name, piece.annotation));
    }
  }
  return pattern;
}
