// Shapes of JSON that would pass for nested messages, and give wrong text. Each is refused by its name.
import { type Source, unreadable } from '../../diagnostic.ts';
import { type JsonValue, memberOf, membersOf } from './syntax.ts';

const USE_THE_SOURCE = 'Give the files that it was compiled from';
const CONVERT_IT = 'Export the messages in ICU syntax';

const hasNumberedType = (value: JsonValue): boolean => memberOf(value, 'type')?.type === 'literal';

/** `["Hello ", ["name"]]`, in which an inner array is an argument. */
function isLinguiMessage(items: readonly JsonValue[]): boolean {
  const isArgument = (item: JsonValue): boolean =>
    item.type === 'array' &&
    item.members[0]?.value.type === 'string' &&
    (item.members.length === 1 || item.members.some(({ value }) => value.type === 'object'));
  return items.some(isArgument) && (items.length === 1 || items.some(({ type }) => type === 'string'));
}

function compiledShapeOf(value: JsonValue): string | undefined {
  if (value.type !== 'array') return hasNumberedType(value) && memberOf(value, 'body') ? 'Vue I18n' : undefined;
  const items = value.members.map((member) => member.value);
  const isNode = (item: JsonValue): boolean => hasNumberedType(item) && memberOf(item, 'value')?.type === 'string';
  if (items.length > 0 && items.every(isNode)) return 'FormatJS';
  return isLinguiMessage(items) ? 'Lingui' : undefined;
}

/** Refuses an object or an array that is a compiled message rather than a group. */
export function refuseCompiled(source: Source, value: JsonValue): void {
  const tool = compiledShapeOf(value);
  if (tool)
    throw unreadable(source, value.offset, `This is a message that ${tool} compiled to an AST. ${USE_THE_SOURCE}`);
}

function foreignFileOf({ text }: Source, root: JsonValue): string | undefined {
  const compiled = membersOf(root).length === 1 ? membersOf(memberOf(root, 'messages')) : [];
  const isOneText = (value: JsonValue): boolean => value.type === 'array' && value.members.length === 1;
  if (compiled.length > 0 && compiled.every(({ value }) => isOneText(value))) {
    return `This is a catalog that Lingui compiled. ${USE_THE_SOURCE}`;
  }
  if (memberOf(root, 'locale_data')?.type === 'object') return `This is Jed's form of a gettext catalog. ${CONVERT_IT}`;
  if (memberOf(root, 'locale') && memberOf(root, 'translations') && text.includes('{$')) {
    return `This is Angular's catalog, with placeholders such as {$PH}. ${CONVERT_IT}`;
  }
  if (memberOf(memberOf(root, '@metadata'), 'authors') && /\$1|\{\{PLURAL:/i.test(text)) {
    return `This is MediaWiki's catalog, with placeholders such as $1. ${CONVERT_IT}`;
  }
  return undefined;
}

/** Refuses the catalog of a tool whose messages are in neither dialect. */
export function refuseForeign(source: Source, root: JsonValue): void {
  const cause = foreignFileOf(source, root);
  if (cause) throw unreadable(source, root.offset, cause);
}
