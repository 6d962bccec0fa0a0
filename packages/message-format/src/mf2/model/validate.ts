// The standard's data model errors: what is well formed, and yet no message.
import { counted, quote } from '@isoform/support/internal';
import type { MessageErrorType } from '../errors.ts';
import { type Declaration, type Message, type SelectMessage, variablesOf } from './nodes.ts';
import { normalized } from './tokens.ts';

type Fault = (type: MessageErrorType, problem: string, node: { readonly start?: number }) => Error;

/** Returns the names that lead to a function. */
function validateDeclarations(declarations: readonly Declaration[], fault: Fault): Set<string> {
  const mentioned = new Set<string>();
  const annotated = new Set<string>();
  for (const declaration of declarations) {
    const { type, value } = declaration;
    const name = normalized(declaration.name);
    const read = variablesOf(value).slice(type === 'input' ? 1 : 0);
    for (const variable of read) mentioned.add(normalized(variable.name));
    if (mentioned.has(name)) {
      const problem = `${quote(`$${name}`)} is declared after it is used or declared; move this up, or rename it`;
      throw fault('duplicate-declaration', problem, declaration);
    }
    mentioned.add(name);
    if (value.function || (value.arg?.type === 'variable' && annotated.has(normalized(value.arg.name)))) {
      annotated.add(name);
    }
  }
  return annotated;
}

function validateMatch({ selectors, variants }: SelectMessage, annotated: ReadonlySet<string>, fault: Fault): void {
  for (const selector of selectors) {
    if (annotated.has(normalized(selector.name))) continue;
    const problem = 'A selector needs a declaration with a function, such as .input {$name :string}';
    throw fault('missing-selector-annotation', problem, selector);
  }
  const seen = new Set<string>();
  for (const variant of variants) {
    if (variant.keys.length !== selectors.length) {
      throw fault(
        'variant-key-mismatch',
        `Expected ${counted(selectors.length, 'key')}, one for each selector`,
        variant,
      );
    }
    // No key holds U+0000.
    const keys = variant.keys.map((key) => (key.type === '*' ? '*' : `|${normalized(key.value)}`)).join('\0');
    if (seen.has(keys)) throw fault('duplicate-variant', 'An earlier variant has the same keys; remove one', variant);
    seen.add(keys);
  }
  if (!variants.some(({ keys }) => keys.every(({ type }) => type === '*'))) {
    throw fault('missing-fallback-variant', 'Add a variant whose keys are all *', selectors[0] ?? {});
  }
}

export function validate(message: Message, fault: Fault): void {
  const annotated = validateDeclarations(message.declarations, fault);
  if (message.type === 'select') validateMatch(message, annotated, fault);
}
