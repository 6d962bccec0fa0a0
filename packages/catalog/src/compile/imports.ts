import { stringLiteral } from './source-text.ts';

/** Collects what a module imports, and hands out the names. A user's text never becomes one. */
export class Imports {
  readonly #prefix: string;
  readonly #runtime = new Set<string>();
  /** The local name of each module of locale data. */
  readonly #data = new Map<string, string>();

  /** `prefix` is what comes before a package's name, such as `@isoform/`. */
  constructor(prefix: string) {
    this.#prefix = prefix;
  }

  /** A call of a function of the runtime. */
  call(name: string, ...args: string[]): string {
    this.#runtime.add(name);
    return `${name}(${args.join(', ')})`;
  }

  /** The core of a CLDR locale, or one of its parts. */
  data(tag: string, part?: string): string {
    const name = `${part ?? 'locale'}_${tag.replaceAll('-', '_')}`;
    this.#data.set(part ? `${tag}/${part}` : tag, name);
    return name;
  }

  toString(): string {
    const line = (names: string, from: string): string =>
      `import ${names} from ${stringLiteral(this.#prefix + from)};\n`;
    const data = [...this.#data].map(([path, name]) => line(name, `locale-data/${path}`)).sort();
    const runtime = this.#runtime.size
      ? line(`{ ${[...this.#runtime].sort().join(', ')} }`, 'message-format/runtime')
      : '';
    return data.join('') + runtime;
  }
}
