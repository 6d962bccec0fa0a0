// Races over all of a catalog's messages with arguments in turn, so that call sites are as mixed as in an application.
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { Random } from '@isoform/cases/random';
import { compileCatalogs, readCatalog } from '@isoform/catalog';
import { loadLocale } from '@isoform/locale-data';
import { type Message, MessageFormat, parseMessage } from '@isoform/message-format';
import MessageFormatCore from '@messageformat/core';
import interpret from 'format-message-interpret';
import parse from 'format-message-parse';
import { contender, type Race, type Row } from '../row.ts';

type Arguments = Record<string, string | number>;
type Catalog = Record<string, string>;

const TAG = 'de';
const ROUNDS = 16;
/** Overseerr's German messages. Without them, a seeded catalog has the same share of plurals. */
const REAL_CATALOG = process.env.ISOFORM_BENCH_CATALOG ?? '../shared/catalogs/json-flat/de.json';
const isReal = existsSync(REAL_CATALOG);

function seededCatalog(): Catalog {
  const random = new Random(7);
  const name = (): string => random.pick(['title', 'user', 'season', 'server', 'time']) + random.integer(1, 12);
  const plain = (): string => random.list(1, 2, () => `Text {${name()}}`).join(' und ');
  const plural = (): string =>
    `{count${random.integer(1, 12)}, plural, one {# Folge} other {${random.pick(['# ', ''])}Folgen}}`;
  return Object.fromEntries(
    random.list(130, 130, (index) => [`key${index}`, random.chance(0.25) ? `${plain()} ${plural()}` : plain()]),
  );
}

/** By name, whether an argument must be a number. */
function namesIn(message: Message, names = new Map<string, boolean>()): Map<string, boolean> {
  for (const node of message) {
    if ('name' in node)
      names.set(node.name, names.get(node.name) || node.type === 'plural' || node.type === 'formatted');
    if ('branches' in node) for (const branch of node.branches) namesIn(branch.message, names);
  }
  return names;
}

interface Work {
  readonly catalog: Catalog;
  readonly inputs: readonly { readonly key: string; readonly args: Arguments }[];
}

/** Numbers stay below 1,000, since the peers do not group one in a bare argument. */
function workOf(): Work {
  const whole: Catalog = isReal ? JSON.parse(readFileSync(REAL_CATALOG, 'utf8')) : seededCatalog();
  // format-message misreads an argument type with a capital letter.
  const isRaced = (pattern: string): boolean => pattern.includes('{') && !/\{\w+, *[A-Z]/.test(pattern);
  const catalog = Object.fromEntries(Object.entries(whole).filter(([, pattern]) => isRaced(pattern)));
  const random = new Random(6);
  const someValue = (isNumber: boolean): string | number =>
    isNumber ? Math.floor(10 ** (3 * random.next())) - 1 : random.pick(['Ada', 'Grace', 'Alan', 'Edsger']);
  const round = (): Work['inputs'] =>
    Object.entries(catalog).map(([key, pattern]) => {
      const values = [...namesIn(parseMessage(pattern))].map(([name, isNumber]) => [name, someValue(isNumber)]);
      return { key, args: Object.fromEntries(values) };
    });
  return { catalog, inputs: random.list(ROUNDS, ROUNDS, round).flat() };
}

function byKey<Prepared>(catalog: Catalog, prepare: (pattern: string) => Prepared): (key: string) => Prepared {
  const table = Object.fromEntries(Object.entries(catalog).map(([key, pattern]) => [key, prepare(pattern)]));
  return (key) => table[key] as Prepared;
}

async function atRunTime(): Promise<Race> {
  const { catalog, inputs } = workOf();
  const locale = await loadLocale(TAG);
  const own = byKey(catalog, (pattern) => new MessageFormat(pattern, { locale }));
  const peer = byKey(catalog, (pattern) => interpret(parse(pattern), TAG));
  // Neither library has a look-up by key, so that is done beforehand.
  const prepared = inputs.map(({ key, args }) => ({ message: own(key), print: peer(key), args }));
  return {
    inputCount: inputs.length,
    isoform: contender('Isoform', prepared, ({ message, args }) => message.format(args)),
    peers: [contender('format-message', prepared, ({ print, args }) => print(args))],
  };
}

async function translatorOf(catalog: Catalog): Promise<(key: string, args: Arguments) => string> {
  const { files } = await compileCatalogs([readCatalog(`${TAG}.json`, JSON.stringify(catalog))], { loadLocale });
  const folder = mkdtempSync(join(tmpdir(), 'isoform-bench-'));
  try {
    symlinkSync(
      fileURLToPath(new URL('../../node_modules', import.meta.url)),
      join(folder, 'node_modules'),
      'junction',
    );
    for (const { path, text } of files) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    }
    const { loadMessages } = await import(pathToFileURL(join(folder, 'index.mjs')).href);
    return await loadMessages(TAG);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

async function compiled(): Promise<Race> {
  const { catalog, inputs } = workOf();
  const t = await translatorOf(catalog);
  const core = new MessageFormatCore(TAG);
  const peer = byKey(catalog, (pattern) => core.compile(pattern));
  return {
    inputCount: inputs.length,
    isoform: contender('Isoform', inputs, ({ key, args }) => t(key, args)),
    peers: [contender('@messageformat/core', inputs, ({ key, args }) => peer(key)(args))],
  };
}

const WORK = `${isReal ? 'a real' : 'a seeded'} catalog's messages with arguments, in turn`;

export const catalogMessageRows: Row[] = [
  { id: 'message-catalog', work: WORK, target: 4, floor: 3, prepare: atRunTime },
  { id: 'message-compiled', work: 'the same, compiled and called by key', target: 1.5, prepare: compiled },
];
