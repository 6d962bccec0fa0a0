// Lays the locales out as modules, so that equal data exists once:
//   de-AT/core       the core, which imports what it shares with other locales from shared/
//   de-AT/units      a part: its data, or its parent's with the entries that differ, or a re-export of equal data
//   de-AT/whole      the core and all parts, for loadLocale
import { core, PARTS } from './locale.ts';
import { literal, type Module } from './modules.ts';
import { filedAs, parentOf, ROOT, tags } from './tags.ts';

/** Loading the parent as well has to pay: the differences must be at most this share of the whole. */
const LARGEST_DIFFERENCE = 0.6;

interface Stored {
  /** The module that holds the data. */
  readonly path: string;
  readonly entries: ReadonlyMap<string, string>;
}

function storeData(path: string, data: object, parent: Stored | undefined): Module {
  const whole = literal(data);
  const changed = Object.entries(data).filter(([key, value]) => parent?.entries.get(key) !== literal(value));
  const difference = literal(Object.fromEntries(changed));
  const hasAllKeys = parent && [...parent.entries.keys()].every((key) => key in data);
  if (!hasAllKeys || difference.length > whole.length * LARGEST_DIFFERENCE) return { path, expression: whole };
  return { path, imports: { parent: parent.path }, expression: `{...parent,${difference.slice(1)}` };
}

function layOutPart(part: string, read: (tag: string) => object, modules: Module[]): Map<string, Stored> {
  const byTag = new Map<string, Stored>();
  const byContent = new Map<string, Stored>();
  for (const tag of tags) {
    const path = `${tag}/${part}`;
    let stored = byTag.get(filedAs(tag));
    if (!stored) {
      const data = read(tag);
      const content = literal(data);
      stored = byContent.get(content);
      if (!stored) {
        stored = { path, entries: new Map(Object.entries(data).map(([key, value]) => [key, literal(value)])) };
        byContent.set(content, stored);
        modules.push(storeData(path, data, tag === ROOT ? undefined : byTag.get(filedAs(parentOf(tag)))));
      }
    }
    if (stored.path !== path) modules.push({ path, imports: { data: stored.path }, expression: 'data' });
    byTag.set(tag, stored);
  }
  return byTag;
}

export function layOut(): Module[] {
  const modules: Module[] = [];
  const parts = Object.entries(PARTS).map(([part, read]) => [part, layOutPart(part, read, modules)] as const);
  const sharedPaths = new Map<string, string>();
  function share(path: string, data: object): string {
    const expression = literal(data);
    if (!sharedPaths.has(expression)) {
      sharedPaths.set(expression, path);
      modules.push({ path, expression });
    }
    return sharedPaths.get(expression) as string;
  }
  for (const tag of tags) {
    const { numbers, plurals, ...own } = core(tag);
    const shared = {
      numbers: share(`shared/${tag}.numbers`, numbers),
      plurals: share(`shared/${tag}.plurals`, plurals),
    };
    modules.push({ path: `${tag}/core`, imports: shared, expression: `${literal(own).slice(0, -1)},numbers,plurals}` });
    const imports = Object.fromEntries(parts.map(([part, byTag]) => [part, byTag.get(tag)?.path as string]));
    const expression = `{...core,${Object.keys(imports).join(',')}}`;
    modules.push({ path: `${tag}/whole`, imports: { core: `${tag}/core`, ...imports }, expression });
  }
  return modules;
}
