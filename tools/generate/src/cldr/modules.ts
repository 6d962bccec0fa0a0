// Spells a module in both module systems.
import { posix } from 'node:path';

export interface Module {
  /** Without an extension, from the package's dist folder. */
  readonly path: string;
  /** The default exports that `expression` uses: the path of each, by its local name. */
  readonly imports?: Readonly<Record<string, string>>;
  readonly expression: string;
}

function specifier(from: string, to: string, extension: string): string {
  const relative = posix.relative(posix.dirname(from), to);
  return `'${relative.startsWith('.') ? '' : './'}${relative}.${extension}'`;
}

export function asEsm({ path, imports = {}, expression }: Module): string {
  const lines = Object.entries(imports).map(([name, to]) => `import ${name} from ${specifier(path, to, 'js')};\n`);
  return `${lines.join('')}export default ${expression};\n`;
}

export function asCommonJs({ path, imports = {}, expression }: Module): string {
  const lines = Object.entries(imports).map(
    ([name, to]) => `const ${name} = require(${specifier(path, to, 'cjs')});\n`,
  );
  return `${lines.join('')}module.exports = ${expression};\n`;
}

/** An object or array literal, without quotes round the keys that need none. */
export function literal(value: unknown): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(literal).join(',')}]`;
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  return `{${entries.map(([key, item]) => `${/^([a-z]\w*|\d|[1-9]\d)$/i.test(key) ? key : JSON.stringify(key)}:${literal(item)}`).join(',')}}`;
}
