// The modules of a compiled catalog, in format version 2. docs/compiled-catalogs.md describes each.
import { getOrCreate } from '../collections.ts';
import type { FormatDefinition, FormatScope } from './formats.ts';
import type { MessageCode } from './message-code.ts';
import { type ModuleStyle, ModuleWriter } from './module-writer.ts';
import { block, literal, objectOf, propertyKey, stringLiteral } from './source-text.ts';
import type { Viewer } from './viewer.ts';

export const CHUNKS = 'chunks';
const PURE = '/* @__PURE__ */';

export interface CompiledMessage {
  readonly key: string;
  readonly exportName: string;
  readonly code: MessageCode;
  /** Whether it does so in any locale, since all of a catalog's modules have one type. */
  readonly takesArguments: boolean;
}

/** The messages that one or more viewers see, with fallback filled in. */
export interface Texts {
  /** That of the viewer whose modules hold them. */
  readonly tag: string;
  readonly messages: readonly CompiledMessage[];
}

export interface ModuleSettings extends ModuleStyle {
  readonly timeZone: string | undefined;
}

/** `chunks/TAG.texts`: one object, in which plain text is plain data. */
export function textsModule({ messages }: Texts, settings: ModuleSettings): string {
  const module = new ModuleWriter(settings);
  const fields = messages.map(
    ({ key, code }) =>
      `${propertyKey(key)}: ${code.text === undefined ? code.print(module) : stringLiteral(code.text)},`,
  );
  module.export('texts', module.declare('texts', block(['__proto__: null,', ...fields])));
  return String(module);
}

/** `declare` puts the expression of a format somewhere, and returns how to refer to it. */
function scopeOf(
  place: Omit<FormatScope, 'formatOf' | 'dataOf'>,
  declare: (expression: string) => string,
): FormatScope {
  const { module } = place;
  const formats = new Map<string, string>();
  const data = new Map<string, string>();
  const scope: FormatScope = {
    ...place,
    formatOf: (definition) => getOrCreate(formats, definition.key, () => declare(definition.expression(scope))),
    dataOf(value) {
      const text = literal(value);
      return getOrCreate(data, text, () => module.declare(module.newName('data'), text));
    },
  };
  return scope;
}

function tableOf(definitions: readonly FormatDefinition[], scope: FormatScope): string {
  return objectOf([...new Map(definitions.map((definition) => [definition.key, scope.formatOf(definition)]))]);
}

/** `chunks/TAG.formats`: what `loadMessages` loads for one viewer. */
export function formatsModule(
  viewer: Viewer,
  texts: Texts,
  settings: ModuleSettings,
): { text: string; readsOffsets: boolean } {
  const module = new ModuleWriter(settings);
  const lines: string[] = [];
  let readsOffsets = false;
  function offsetAt(): string {
    readsOffsets = true;
    return 'offsetAt';
  }
  const scope = scopeOf({ module, viewer, timeZone: 'timeZone', offsetAt }, (expression) => {
    const name = module.newName('format');
    lines.push(`const ${name} = ${expression};`);
    return name;
  });
  const definitions = texts.messages.flatMap(({ code }) => code.formats);
  const table = tableOf(definitions, scope);
  module.export(
    'texts',
    module.imported(module.sibling(`./${texts.tag}.texts`), 'texts', () => 'texts'),
  );
  const makeFormats = `(timeZone, offsetAt) => ${block([...lines, `return ${table};`])}`;
  module.export('makeFormats', module.declare('makeFormats', makeFormats));
  return { text: String(module), readsOffsets };
}

/** `chunks/zones`: what `loadMessages` loads for a time zone that is neither UTC nor the viewer's own. */
export function zonesModule(settings: ModuleSettings): string {
  const module = new ModuleWriter(settings);
  module.export('timeZoneOf', module.runtime('timeZoneOf'));
  return String(module);
}

function offsetsOfZone(timeZone: string | undefined, module: ModuleWriter): string {
  if (timeZone === undefined || timeZone === 'UTC') return module.runtime('utcOffset');
  return timeZone === 'local'
    ? module.runtime('localOffset')
    : `${module.call('timeZoneOf', literal(timeZone))}.offsetAt`;
}

/**
 * `TAG`: a function for each message, which a bundler can drop together with the formats that only it needs. A viewer
 * whose texts are another's takes them from that one's module, and gives them its own formats.
 */
export function exportsModule(viewer: Viewer, texts: Texts, settings: ModuleSettings): string {
  const module = new ModuleWriter(settings);
  const base = texts.tag === viewer.tag ? undefined : module.sibling(`./${texts.tag}`);
  const offsetAt = (): string => offsetsOfZone(settings.timeZone, module);
  const scope = scopeOf({ module, viewer, timeZone: literal(settings.timeZone), offsetAt }, (expression) => {
    return `${module.declare(module.newName('format'), `${PURE} ${module.call('once', `() => ${expression}`)}`)}()`;
  });

  function functionOf({ exportName, code, takesArguments }: CompiledMessage): string | undefined {
    const makeFormats = `() => (${tableOf(code.formats, scope)})`;
    if (base) {
      if (code.formats.length === 0 && exportName !== 'default') return undefined;
      const shared = module.imported(base, exportName, () => module.newName('shared'));
      return code.formats.length === 0 ? shared : `${PURE} ${module.call('withFormats', shared, makeFormats)}`;
    }
    if (code.text !== undefined && !takesArguments) return `() => ${stringLiteral(code.text)}`;
    return `${PURE} ${module.call('defineMessage', code.print(module), makeFormats)}`;
  }

  if (base) module.exportAllFrom(base);
  for (const message of texts.messages) {
    const expression = functionOf(message);
    if (expression) module.export(message.exportName, module.declare(module.newName('message'), expression));
  }
  return String(module);
}

/** Which locales `loadMessages` chooses from, and how. */
export interface Offer {
  readonly tags: readonly string[];
  /** For other tags, in lower case, the one of `tags` that serves them. */
  readonly aliases: ReadonlyMap<string, string>;
  /** The one of `tags` that serves any other language. */
  readonly fallback: string;
}

/** `index`: `loadMessages` and `locales`. */
export function indexModule({ tags, aliases, fallback }: Offer, hasZones: boolean, settings: ModuleSettings): string {
  const module = new ModuleWriter(settings);
  const loadZones = `() => ${module.load(module.sibling(`./${CHUNKS}/zones`))}`;
  const loaders = tags.map(
    (tag) => `${propertyKey(tag)}: () => ${module.load(module.sibling(`./${CHUNKS}/${tag}.formats`))},`,
  );
  const catalog = block([
    `chunks: ${block(loaders)},`,
    `aliases: ${literal(Object.fromEntries(aliases))},`,
    `fallback: ${literal(fallback)},`,
    ...(hasZones ? [`loadZone: ${PURE} ${module.call('zoneLoader', loadZones)},`] : []),
    ...(settings.timeZone === undefined ? [] : [`timeZone: ${literal(settings.timeZone)},`]),
  ]);
  module.export('locales', module.declare('locales', literal(tags)));
  module.export('loadMessages', module.declare('loadMessages', `${PURE} ${module.call('messageLoader', catalog)}`));
  return String(module);
}
