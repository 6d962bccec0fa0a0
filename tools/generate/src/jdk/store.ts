// The committed form of a JDK's data, in data/.
// - jdkNN.jsonl has a banner, the shared tables, and then a line for each locale that has anything of its own. A field is
//   its parent's, or that of an earlier locale, or stored as what differs from the expected value: the parent's, changed
//   as CLDR changes from the parent to the locale.
// - jdkNN-zones.json.br has the banner and the zone names. Even their differences from CLDR would be megabytes of text.
import { readFileSync, writeFileSync } from 'node:fs';
import { brotliCompressSync, brotliDecompressSync, constants } from 'node:zlib';
import type { JdkTagTables } from '../../../../packages/locale-data/src/jdk/types.ts';
import { cldr } from '../cldr/cldr.ts';
import { filedAs, parentOf, ROOT } from '../cldr/tags.ts';
import { changesTo, withChanges } from './changes.ts';
import { compactGuide, timeGuide } from './guides.ts';
import { FIELDS, type Field, type Model, type Survey, type Version, type Zones } from './model.ts';

interface Banner {
  readonly generatedBy: string;
  readonly source: string;
  /** The version of CLDR from which the lines tell the differences. */
  readonly cldr: string;
}

type Line = [tag: string, changes: Partial<Record<Field, unknown>>, sameAs: Partial<Record<Field, string>>];

const CLDR_VERSION = cldr<{ version: string }>('cldr-core/package.json').version;

const GUIDES: Partial<Record<Field, (tag: string) => object>> = { compact: compactGuide, time: timeGuide };

const linesFile = (version: Version): URL => new URL(`data/jdk${version}.jsonl`, import.meta.url);
const zonesFile = (version: Version): URL => new URL(`data/jdk${version}-zones.json.br`, import.meta.url);

const parentTag = (tag: string): string => filedAs(parentOf(tag));

/** By tag and field. */
const guides = new Map<string, object | undefined>();

function guide(tag: string, field: Field): object | undefined {
  const key = `${tag} ${field}`;
  if (!guides.has(key)) guides.set(key, GUIDES[field]?.(tag));
  return guides.get(key);
}

/** What a field is expected to be, given the locale's earlier fields. */
function expected(tag: string, field: Field, earlier: Partial<Model>, modelOf: (tag: string) => Model): unknown {
  if (tag === ROOT) return undefined;
  const parent = modelOf(parentTag(tag));
  if (field === 'text') {
    const inText = (time: Model['time'] = {}): object =>
      Object.fromEntries(Object.keys(parent.text).map((key) => [key, time[key]]));
    return withChanges(parent.text, changesTo(inText(earlier.time), inText(parent.time)));
  }
  const own = guide(filedAs(tag), field);
  return own ? withChanges(parent[field], changesTo(own, guide(parentTag(tag), field))) : parent[field];
}

export function writeStore(version: Version, { javaVersion, tables, models, zones }: Survey): void {
  const modelOf = (tag: string): Model => models.get(tag) as Model;
  const firstWith = new Map<string, string>();
  const lines: Line[] = [];
  for (const [tag, model] of models) {
    const line: Line = [tag, {}, {}];
    for (const field of FIELDS) {
      const content = JSON.stringify(model[field]);
      if (tag !== ROOT && content === JSON.stringify(modelOf(parentTag(tag))[field])) continue;
      const earlier = typeof model[field] === 'object' ? firstWith.get(field + content) : undefined;
      if (earlier) line[2][field] = earlier;
      else {
        line[1][field] = changesTo(model[field], expected(tag, field, model, modelOf));
        firstWith.set(field + content, tag);
      }
    }
    if (Object.keys({ ...line[1], ...line[2] }).length > 0) lines.push(line);
  }
  const banner: Banner = {
    generatedBy: 'tools/generate/src/jdk/update.ts (npm run jdk-data)',
    source: `What OpenJDK ${javaVersion} prints, from data © Unicode, Inc.; see LICENSE-UNICODE`,
    cldr: CLDR_VERSION,
  };
  writeFileSync(linesFile(version), [banner, tables, ...lines].map((line) => `${JSON.stringify(line)}\n`).join(''));
  const params = { [constants.BROTLI_PARAM_LGWIN]: constants.BROTLI_MAX_WINDOW_BITS };
  writeFileSync(zonesFile(version), brotliCompressSync(JSON.stringify({ banner, ...zones }), { params }));
}

export interface Store {
  readonly tables: JdkTagTables;
  readonly zones: Zones;
  /** Locales that have a field in common have the same object for it. */
  modelOf(tag: string): Model;
}

export function readStore(version: Version): Store {
  const texts = readFileSync(linesFile(version), 'utf8').trimEnd().split('\n');
  const [banner, tables, ...lines] = texts.map((text) => JSON.parse(text)) as [Banner, JdkTagTables, ...Line[]];
  if (banner.cldr !== CLDR_VERSION) {
    throw new Error(`The data of JDK ${version} is stored against CLDR ${banner.cldr}; run npm run jdk-data`);
  }
  const byTag = new Map(lines.map((line) => [line[0], line]));
  const models = new Map<string, Model>();

  function expand(tag: string): Model {
    const [, changes = {}, sameAs = {}] = byTag.get(tag) ?? [];
    const model: Partial<Record<Field, unknown>> = {};
    for (const field of FIELDS) {
      model[field] =
        field in changes
          ? withChanges(expected(tag, field, model as Partial<Model>, modelOf), changes[field])
          : modelOf(sameAs[field] ?? parentTag(tag))[field];
    }
    return model as Model;
  }

  function modelOf(tag: string): Model {
    if (!models.has(tag)) models.set(tag, expand(tag));
    return models.get(tag) as Model;
  }
  return { tables, zones: JSON.parse(brotliDecompressSync(readFileSync(zonesFile(version))).toString()), modelOf };
}
