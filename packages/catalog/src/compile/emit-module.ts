import type { Message } from '@isoform/message-format';
import { argumentsOf } from '../messages/arguments.ts';
import type { Dialect } from '../types.ts';
import { emitMessage } from './emit-message.ts';
import { emitType } from './emit-types.ts';
import { Imports } from './imports.ts';
import type { LocaleSource } from './locale-source.ts';
import { HEADER, stringLiteral } from './source-text.ts';

export interface ModuleMessage {
  readonly exportName: string;
  readonly pattern: string;
  readonly tree: Message;
  readonly sourceTree: Message;
  readonly dialect: Dialect;
  readonly locale: LocaleSource;
}

/**
 * A key is its own export name, as a string. Two kinds cannot be: a lone surrogate is not allowed in one,
 * and `await import()` would take a module that exports `then` for a promise.
 */
export function exportNameOf(key: string, isKey: (name: string) => boolean): string {
  if (key !== 'then' && !/\p{Cs}/u.test(key)) return key;
  let name = `${key.replace(/\p{Cs}/gu, (unit) => `u${unit.charCodeAt(0).toString(16)}`)}_`;
  while (isKey(name)) name += '_';
  return name;
}

export function emitModule(
  messages: readonly ModuleMessage[],
  importPrefix: string,
  timeZone: string | undefined,
): { code: string; types: string } {
  const imports = new Imports(importPrefix);
  let [code, types] = ['', ''];
  for (const [index, { exportName, pattern, tree, sourceTree, dialect, locale }] of messages.entries()) {
    const both = [...sourceTree, ...tree];
    const exported = `export { m${index} as ${stringLiteral(exportName)} };\n`;
    const value = emitMessage(tree, argumentsOf(both).size > 0, { dialect, locale, timeZone, imports });
    code += `\nconst m${index} = ${value};\n${exported}`;
    types += `\n/** ${stringLiteral(pattern)} */\ndeclare const m${index}: ${emitType(both)};\n${exported}`;
  }
  const runtime = `import type * as runtime from ${stringLiteral(`${importPrefix}message-format/runtime`)};\n`;
  return { code: HEADER + imports + code, types: HEADER + runtime + types };
}
