// Spells a tree as calls of `@isoform/message-format/runtime`: the calls that MessageFormat makes for the same tree.
import type { FormattedNode, Message, MessageNode, PluralNode } from '@isoform/message-format';
import { isCompactStyle, skeletonIn } from '@isoform/message-format/internal';
import type { Dialect } from '../types.ts';
import type { Imports } from './imports.ts';
import type { LocaleSource } from './locale-source.ts';
import { numberLiteral, stringLiteral } from './source-text.ts';

export interface Target {
  readonly dialect: Dialect;
  readonly locale: LocaleSource;
  readonly timeZone: string | undefined;
  readonly imports: Imports;
}

const list = (items: readonly string[]): string => `[${items.join(', ')}]`;
const record = (fields: readonly (string | false)[]): string => `{ ${fields.filter(Boolean).join(', ')} }`;

function formatMaker({ format, style }: FormattedNode, dialect: Dialect): string {
  if (format !== 'number') return `${dialect}Date`;
  if (dialect === 'java') return isCompactStyle(style) ? 'javaCompact' : 'javaNumber';
  return skeletonIn(style) === undefined ? 'icuNumber' : 'icuSkeleton';
}

function valueFormat(node: FormattedNode, { dialect, locale, timeZone, imports }: Target): string {
  const isDate = node.format !== 'number';
  const settings = record([
    isDate && `type: ${stringLiteral(node.format)}`,
    `style: ${stringLiteral(node.style)}`,
    `locale: ${locale.forFormat(node, dialect, imports)}`,
    isDate && timeZone !== undefined && `timeZone: ${stringLiteral(timeZone)}`,
  ]);
  return imports.call(formatMaker(node, dialect), settings);
}

function defaultNumber({ dialect, locale, imports }: Target): string {
  return imports.call(dialect === 'java' ? 'javaDefaultNumber' : 'defaultNumber', locale.core(imports));
}

function joined(message: Message, target: Target, counted = ''): string {
  return target.imports.call('join', pieces(message, target, counted));
}

function plural(node: PluralNode, target: Target): string {
  const branches = node.branches.map(({ key, message }) =>
    list([typeof key === 'number' ? numberLiteral(key) : stringLiteral(key), joined(message, target, node.name)]),
  );
  const selecting = node.branches
    .find(({ key }) => key === 'other')
    ?.message.flatMap((each) => (each.type === 'tag' ? each.message : each))
    .find(
      (each) =>
        each.type === 'pound' || ((each.type === 'argument' || each.type === 'formatted') && each.name === node.name),
    );
  const settings = [
    node.offset !== 0 && `offset: ${numberLiteral(node.offset)}`,
    node.ordinal && 'ordinal: true',
    selecting?.type === 'formatted' && `shownAs: ${valueFormat(selecting, target)}`,
  ];
  const args = [stringLiteral(node.name), target.locale.core(target.imports), list(branches)];
  return target.imports.call('plural', ...args, ...(settings.some(Boolean) ? [record(settings)] : []));
}

function piece(node: MessageNode, target: Target, counted: string): string {
  const { imports } = target;
  const name = stringLiteral('name' in node ? node.name : counted);
  switch (node.type) {
    case 'text':
      return stringLiteral(node.value);
    case 'argument':
      return imports.call('plain', name, defaultNumber(target));
    case 'pound':
      return imports.call('pound', name, defaultNumber(target));
    case 'formatted':
      return imports.call('argument', name, valueFormat(node, target));
    case 'plural':
      return plural(node, target);
    case 'select':
      return imports.call(
        'select',
        name,
        list(node.branches.map(({ key, message }) => list([stringLiteral(key), joined(message, target)]))),
      );
    case 'choice': {
      const ranges = node.branches.map(({ limit, exclusive, message }) =>
        list([numberLiteral(limit), `${exclusive}`, joined(message, target)]),
      );
      return imports.call('choice', name, list(ranges));
    }
    case 'tag':
      return imports.call('tag', name, ...(node.selfClosing ? [] : [joined(node.message, target, counted)]));
    case 'fault':
      return imports.call('fault', stringLiteral(node.problem), `${node.start}`);
  }
}

/** `counted` names the argument of the plural whose branch this is. */
function pieces(message: Message, target: Target, counted = ''): string {
  return list(message.map((node) => piece(node, target, counted)));
}

/** An expression for a message's function, which a bundler can drop. One that takes no arguments imports nothing. */
export function emitMessage(message: Message, takesArguments: boolean, target: Target): string {
  const [first] = message;
  if (!takesArguments && first?.type !== 'fault')
    return `() => ${stringLiteral(first?.type === 'text' ? first.value : '')}`;
  return `/* @__PURE__ */ ${target.imports.call('message', `() => ${pieces(message, target)}`)}`;
}
