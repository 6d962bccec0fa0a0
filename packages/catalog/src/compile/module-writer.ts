import type * as runtime from '@isoform/message-format/runtime';
import { block, HEADER, propertyKey, stringLiteral } from './source-text.ts';

export type ModuleFormat = 'esm' | 'commonjs';

export const EXTENSIONS = {
  esm: { code: '.mjs', types: '.d.mts' },
  commonjs: { code: '.cjs', types: '.d.cts' },
} as const;

/** In place of an export's name: a locale's default export, which in CommonJS is the whole of `module.exports`. */
export const WHOLE = Symbol('whole');

export type RuntimeName = keyof typeof runtime;

export interface ModuleStyle {
  readonly moduleFormat: ModuleFormat;
  /** What comes before a package's name, such as `@isoform/`. */
  readonly importPrefix: string;
}

/**
 * Collects one module's imports, statements and exports, and spells them as an ES module or as CommonJS. It hands out
 * every local name, and a user's text never becomes one.
 */
export class ModuleWriter {
  readonly #style: ModuleStyle;
  /** By specifier, the local name of each export that is imported. */
  readonly #imports = new Map<string, Map<string | typeof WHOLE, string>>();
  readonly #statements: string[] = [];
  readonly #exports: [exported: string, local: string][] = [];
  readonly #counts = new Map<string, number>();
  #base: string | undefined;

  constructor(style: ModuleStyle) {
    this.#style = style;
  }

  get #isEsm(): boolean {
    return this.#style.moduleFormat === 'esm';
  }

  /** A name that is new to the module: `stem` and a number. */
  newName(stem: string): string {
    const count = this.#counts.get(stem) ?? 0;
    this.#counts.set(stem, count + 1);
    return `${stem}${count}`;
  }

  /** The specifier of another compiled module, from its relative path without an extension. */
  sibling(path: string): string {
    return path + EXTENSIONS[this.#style.moduleFormat].code;
  }

  /** The specifier of a module of Isoform's packages. */
  packaged(path: string): string {
    return this.#style.importPrefix + path;
  }

  /** The local name of an import. `makeName` is asked the first time. */
  imported(specifier: string, exported: string | typeof WHOLE, makeName: () => string): string {
    const names = this.#imports.get(specifier) ?? new Map<string | typeof WHOLE, string>();
    const local = names.get(exported) ?? makeName();
    this.#imports.set(specifier, names.set(exported, local));
    return local;
  }

  isImporting(specifier: string): boolean {
    return this.#imports.has(specifier);
  }

  /** The local name of one of the run time's exports. */
  runtime(name: RuntimeName): string {
    return this.imported(this.packaged('message-format/runtime'), name, () => name);
  }

  /** A call of one of the run time's functions. */
  call(name: RuntimeName, ...args: string[]): string {
    return `${this.runtime(name)}(${args.join(', ')})`;
  }

  /** An expression that loads a module when it is evaluated. */
  load(specifier: string): string {
    return `${this.#isEsm ? 'import' : 'require'}(${stringLiteral(specifier)})`;
  }

  /** Declares a constant, and returns its name. */
  declare(name: string, expression: string): string {
    this.#statements.push(`const ${name} = ${expression};`);
    return name;
  }

  export(exported: string, local: string): void {
    this.#exports.push([exported, local]);
  }

  /** Passes on all that another module exports, but for `default` and the names that this one exports itself. */
  exportAllFrom(specifier: string): void {
    this.#base = specifier;
  }

  #importLine(specifier: string, names: ReadonlyMap<string | typeof WHOLE, string>): string {
    const from = stringLiteral(specifier);
    const local = names.get(WHOLE);
    if (local) {
      return this.#isEsm ? `import ${local} from ${from};` : `const ${local} = require(${from});`;
    }
    const sorted = ([...names] as [string, string][]).sort(([a], [b]) => (a < b ? -1 : 1));
    const rename = this.#isEsm ? ' as ' : ': ';
    const list = sorted.map(([name, as]) => (name === as ? name : stringLiteral(name) + rename + as)).join(', ');
    return this.#isEsm ? `import { ${list} } from ${from};` : `const { ${list} } = require(${from});`;
  }

  #exportLines(): string[] {
    const base = this.#base === undefined ? [] : [stringLiteral(this.#base)];
    if (this.#isEsm) {
      const own = this.#exports.map(
        ([name, local]) => `${name === local ? name : `${local} as ${stringLiteral(name)}`},`,
      );
      return [...base.map((from) => `export * from ${from};`), `export ${block(own)};`];
    }
    const own = this.#exports.map(([name, local]) => `${propertyKey(name)}: ${local},`);
    return [`module.exports = ${block([...base.map((from) => `...require(${from}),`), ...own])};`];
  }

  toString(): string {
    const imports = [...this.#imports].map(([specifier, names]) => this.#importLine(specifier, names));
    const sections = [imports, this.#statements, this.#exportLines()].filter((lines) => lines.length > 0);
    return `${HEADER}${sections.map((lines) => lines.join('\n')).join('\n\n')}\n`;
  }
}
