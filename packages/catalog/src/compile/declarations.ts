// The types of a compiled catalog. They say how each message uses its arguments, and the run time's types do the rest.
import type { Use } from './message-code.ts';
import { EXTENSIONS, type ModuleStyle } from './module-writer.ts';
import { CHUNKS } from './modules.ts';
import { block, HEADER, stringLiteral } from './source-text.ts';

/** A message that every locale has. */
export interface DeclaredMessage {
  readonly key: string;
  readonly exportName: string;
  /** As the source locale writes it. */
  readonly pattern: string;
  /** Those of all locales together, so that a call that compiles works in each of them. */
  readonly uses: readonly Use[];
}

const commentOf = ({ pattern }: DeclaredMessage): string => `/** ${stringLiteral(pattern)} */`;
const unionOf = (types: readonly string[]): string => types.join(' | ') || 'never';

function runtimeImport({ importPrefix }: ModuleStyle): string {
  return `import type * as runtime from ${stringLiteral(`${importPrefix}message-format/runtime`)};`;
}

function fileOf(lines: readonly string[]): string {
  return `${HEADER}${lines.join('\n')}\n`;
}

export function indexTypes(messages: readonly DeclaredMessage[], tags: readonly string[], style: ModuleStyle): string {
  const fields = messages.flatMap((message) => {
    const uses = message.uses.map(([name, kind]) => `[${stringLiteral(name)}, ${stringLiteral(kind)}]`);
    return [commentOf(message), `${stringLiteral(message.key)}: ${unionOf(uses)};`];
  });
  return fileOf([
    runtimeImport(style),
    '',
    '/** By key, how each message uses its arguments. */',
    `export interface Messages ${block(fields)}`,
    '',
    `export type Locale = ${unionOf(tags.map(stringLiteral))};`,
    'export type Translator = runtime.Translator<Messages, Locale>;',
    '',
    '/** The locales that `loadMessages` chooses from. */',
    'export declare const locales: readonly Locale[];',
    '',
    '/** Loads the messages of the locale that best suits a tag, or a list of them such as `navigator.languages`. */',
    'export declare function loadMessages(languages: string | readonly string[], options?: runtime.LoadOptions): Promise<Translator>;',
  ]);
}

/** `chunks/types`: the one type of every locale's module. */
export function exportsTypes(messages: readonly DeclaredMessage[], style: ModuleStyle): string {
  const index = stringLiteral(`../index${EXTENSIONS[style.moduleFormat].code}`);
  const declarations = messages.flatMap((message, number) => [
    commentOf(message),
    `declare const message${number}: runtime.MessageFunction<Messages[${stringLiteral(message.key)}]>;`,
  ]);
  const exported = messages.map(({ exportName }, number) => `message${number} as ${stringLiteral(exportName)},`);
  return fileOf([
    runtimeImport(style),
    `import type { Messages } from ${index};`,
    '',
    ...declarations,
    '',
    `export ${block(exported)};`,
  ]);
}

export function localeTypes(messages: readonly DeclaredMessage[], { moduleFormat }: ModuleStyle): string {
  const shared = stringLiteral(`./${CHUNKS}/types${EXTENSIONS[moduleFormat].code}`);
  const hasDefault = messages.some(({ exportName }) => exportName === 'default');
  return fileOf([`export * from ${shared};`, ...(hasDefault ? [`export { default } from ${shared};`] : [])]);
}
