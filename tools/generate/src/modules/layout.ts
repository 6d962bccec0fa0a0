// Lays the locales out as modules, so that equal data exists once:
//   locales/de-AT         the core
//   locales/de-AT/units   a part: its data, or its parent's with what differs, or, where no route leads
//                         to equal data (routes.ts), a stub that exports it again
//   locales/de-AT/all     the core and the parts
//   tables/zoneIds        a table that many parts hold
import { tags } from '../cldr/tags.ts';
import { CORE, PARTS, PUBLIC_PARTS, partsIn } from '../parts.ts';
import { difference, literal, type Tables } from './literal.ts';
import type { Module } from './module.ts';
import { follow, type Routes } from './routes.ts';
import { collectValues, type Value, type Values } from './values.ts';

/** Loading the parent as well has to pay: the differences must be at most this share of the whole. */
const LARGEST_DIFFERENCE = 0.6;

export const pathOf = (tag: string, part: string): string => `locales/${part === 'core' ? tag : `${tag}/${part}`}`;

export class Layout {
  readonly #values = collectValues({ core: CORE, ...PARTS });
  readonly #tables: Tables = new Map();
  readonly #sizes = new Map<string, number>();

  valueFor(tag: string, part: string): Value {
    return (this.#values.get(part) as Values).get(tag) as Value;
  }

  /** The module that holds the data, which may be another locale's. */
  homeOf(tag: string, part: string): string {
    return pathOf(this.valueFor(tag, part).owner, part);
  }

  /** The characters that a locale's own data for a part takes. */
  sizeOf(tag: string, part: string): number {
    const { data, owner, parent } = this.valueFor(tag, part);
    if (owner !== tag) return 0;
    const spelled = (): string => difference(data, 'parent', parent?.data, new Map()) ?? literal(data, new Map());
    return this.#sizes.get(pathOf(tag, part)) ?? spelled().length;
  }

  /** The imports for tables that a module names. */
  importTables(tables: Tables): Record<string, string> {
    for (const [name, data] of tables) this.#tables.set(name, data);
    return Object.fromEntries([...tables.keys()].map((name) => [name, `tables/${name}`]));
  }

  /** The modules of the tables that were imported so far. */
  tableModules(): Module[] {
    return [...this.#tables].map(([name, data]) => ({ path: `tables/${name}`, expression: literal(data) }));
  }

  /** The modules that hold data, and those at which the import paths arrive. */
  *modules(routes: Routes): Generator<Module> {
    for (const tag of tags) yield* [this.#partModule(tag, 'core'), this.#wholeModule(tag)];
    for (const part of PUBLIC_PARTS) {
      const holders = new Set<string>();
      for (const tag of tags) {
        const [value, reached] = [this.valueFor(tag, part), follow(routes, tag, part)];
        if (this.valueFor(reached, part) !== value)
          throw new Error(`The exports lead from ${tag}/${part} to other data; run npm run tables`);
        holders.add(reached).add(value.owner);
      }
      for (const tag of holders) yield this.#partModule(tag, part);
    }
  }

  #partModule(tag: string, part: string): Module {
    const path = pathOf(tag, part);
    const { data, owner, parent } = this.valueFor(tag, part);
    if (owner !== tag) return { path, imports: { data: pathOf(owner, part) }, expression: 'data' };
    const tables: Tables = new Map();
    const whole = literal(data, tables);
    const changes = difference(data, 'parent', parent?.data, tables);
    const usesParent = parent && changes && changes.length <= whole.length * LARGEST_DIFFERENCE;
    const imports = { ...(usesParent && { parent: pathOf(parent.owner, part) }), ...this.importTables(tables) };
    const expression = usesParent ? changes : whole;
    this.#sizes.set(path, expression.length);
    return { path, imports, expression };
  }

  #wholeModule(tag: string): Module {
    const parts = partsIn('all');
    const imports = Object.fromEntries(['core', ...parts].map((part) => [part, this.homeOf(tag, part)]));
    return { path: pathOf(tag, 'all'), imports, expression: `{...core,${parts.join(',')}}` };
  }
}
