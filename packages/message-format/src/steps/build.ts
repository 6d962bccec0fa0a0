// Turns the plan of a message into steps.
import { typeError } from '@isoform/support/internal';
import { formatSource } from '../formats/format-source.ts';
import { type CoreLocale, EN_US_CORE } from '../formats/locale.ts';
import { once } from '../formats/once.ts';
import { checkText } from '../formats/user-formatters.ts';
import type { ArgumentTypes, ValueFormat } from '../formats/value-format.ts';
import type { Message } from '../tree/nodes.ts';
import { type Plan, type PlanNode, resolvePlan } from '../tree/plan.ts';
import { type MessagePart, type PlainFormat, readArgument } from './operations.ts';
import { type CommonOptions, readCommonOptions } from './options.ts';
import { argument, choice, fault, join, type Piece, plain, plural, pound, type Step, select, tag } from './step.ts';

/** What `parse` and Java's `toPattern` need of a message, and `format` does not. */
export interface Outline {
  readonly pattern: string;
  readonly tree: Message;
  readonly plan: Plan<ValueFormat>;
}

export interface BuiltMessage {
  readonly step: Step;
  readonly outline: () => Outline;
}

interface Context extends PlainFormat {
  readonly options: CommonOptions;
  readonly locale: CoreLocale;
}

type NamedNode = Extract<PlanNode<ValueFormat>, { name: string }>;

/** Throws where `step` would print `{name}` or a tag as written. */
function required(name: string, step: Step): Step {
  return (args, count, parts) => {
    if (readArgument(args, name) !== undefined) return step(args, count, parts);
    throw typeError(`The argument {${name}} is missing`, 'missing-argument');
  };
}

/** Whether a node has a meaning without its argument: `<br/>` is text, and a select may have a branch `undefined`. */
function isOptional(node: NamedNode): boolean {
  if (node.type === 'select') return node.branches.some(({ key }) => key === 'undefined');
  return node.type === 'tag' && !node.children;
}

/** Passes the text of an argument's value through `escapeText`. `step` must give exactly one part. */
function escaped(name: string, step: Step, escapeText: (text: string) => string): Step {
  return (args, count, parts) => {
    const text = step(args, count, parts);
    if (readArgument(args, name) === undefined) return text;
    if (!parts) return checkText(escapeText(text), 'escape');
    const part = parts[parts.length - 1] as MessagePart;
    if (typeof part.value === 'string') part.value = checkText(escapeText(part.value), 'escape');
    return text;
  };
}

function stepOf(node: NamedNode, context: Context): Step {
  const { name } = node;
  switch (node.type) {
    case 'plain':
      return plain(name, context.numbers, context.objects);
    case 'formatted':
      return argument(name, node.format);
    case 'count':
      return pound(name, node.format);
    case 'plural': {
      const branches = node.branches.map(({ key, plan }) => [key, joined(plan, context)] as const);
      return plural(name, context.locale, branches, node);
    }
    case 'select': {
      const branches = node.branches.map(({ key, plan }) => [key, joined(plan, context)] as const);
      return select(name, branches);
    }
    case 'choice': {
      const ranges = node.ranges.map(
        ({ limit, exclusive, plan }) => [limit, exclusive, joined(plan, context)] as const,
      );
      return choice(name, ranges);
    }
    case 'tag':
      return tag(name, node.children && joined(node.children, context));
  }
}

/** Options wrap steps, so that a message without them pays nothing. */
function pieceOf(node: PlanNode<ValueFormat>, context: Context): Piece {
  if (node.type === 'text') return node.value;
  if (node.type === 'fault') return fault(node.message, node.offset, node.code);
  const { escape: escapeText, missingArguments } = context.options;
  const printsValue = node.type === 'plain' || node.type === 'formatted' || node.type === 'count';
  let step = stepOf(node, context);
  if (escapeText && printsValue) step = escaped(node.name, step, escapeText);
  if (missingArguments === 'throw' && !isOptional(node)) step = required(node.name, step);
  return step;
}

function joined(plan: Plan<ValueFormat>, context: Context): Step {
  return join(plan.map((node) => pieceOf(node, context)));
}

/**
 * Makes the outline again when it is first needed. Keeping each one would cost memory, and time too: once V8 has seen
 * a catalog's nodes live long, it puts those of every later message straight into the old generation.
 */
function lazyOutline(
  pattern: string,
  read: () => Message,
  options: CommonOptions,
  types: ArgumentTypes,
): () => Outline {
  return once(() => {
    const tree = read();
    return { pattern, tree, plan: resolvePlan(pattern, tree, formatSource(pattern, options, types)) };
  });
}

function keptOutline(outline: Outline): () => Outline {
  return () => outline;
}

/** `read` gives the tree of `pattern`, an equal one each time. `given` is the user's options. */
export function buildMessage(
  pattern: string,
  read: () => Message,
  given: CommonOptions | undefined,
  types: ArgumentTypes,
): BuiltMessage {
  const tree = read();
  const options = readCommonOptions(given);
  const formats = formatSource(pattern, options, types);
  const plan = resolvePlan(pattern, tree, formats);
  const locale = options.locale ?? EN_US_CORE;
  const step = joined(plan, { options, locale, numbers: formats.bareNumber, objects: types.objects?.(options) });
  // A user's formatter is asked only once for each place.
  const outline = options.formatters
    ? keptOutline({ pattern, tree, plan })
    : lazyOutline(pattern, read, options, types);
  return { step, outline };
}
