import { escapeInvisible, escapeUnit } from '@isoform/support/internal';

export type Pairs = readonly (readonly [key: string, message: string])[];

const NOT_ASCII = /[^ -~]/g;

function escapeFor(ascii: boolean): (text: string) => string {
  return ascii ? (text) => text.replace(NOT_ASCII, escapeUnit) : escapeInvisible;
}

/** Written by hand because an object would move numeric keys to the front. */
export function writeJson(pairs: Pairs, ascii: boolean): string {
  const string = (text: string): string => escapeFor(ascii)(JSON.stringify(text));
  const lines = pairs.map(([key, message]) => `  ${string(key)}: ${string(message)}`);
  return lines.length ? `{\n${lines.join(',\n')}\n}\n` : '{}\n';
}

export function writeProperties(pairs: Pairs, ascii: boolean): string {
  const line = ([key, message]: Pairs[number]): string =>
    `${key.replace(/[\\ =:]|^[#!]/g, '\\$&')}=${message.replace(/\\|^ /g, '\\$&')}`;
  return pairs.map((pair) => `${escapeFor(ascii)(line(pair))}\n`).join('');
}
