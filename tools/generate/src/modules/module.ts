// Spells a module in both module systems.
import { posix } from 'node:path';

export interface Module {
  /** Without an extension, from the package's dist folder. */
  readonly path: string;
  /** The default exports that the module uses: the path of each, by its local name. */
  readonly imports?: Readonly<Record<string, string>>;
  /** Expressions by name, each of which may use those before it. */
  readonly constants?: Readonly<Record<string, string>>;
  /** The default export. */
  readonly expression: string;
}

function specifier(from: string, to: string, extension: string): string {
  // Rooted paths spare `relative` a question to the operating system.
  const relative = posix.relative(posix.dirname(`/${from}`), `/${to}.${extension}`);
  return `'${relative.startsWith('.') ? '' : './'}${relative}'`;
}

const declarations = ({ constants = {} }: Module): string[] =>
  Object.entries(constants).map(([name, value]) => `const ${name} = ${value};\n`);

export function asEsm(module: Module): string {
  const { path, imports = {}, expression } = module;
  const lines = Object.entries(imports).map(([name, to]) => `import ${name} from ${specifier(path, to, 'js')};\n`);
  return [...lines, ...declarations(module), `export default ${expression};\n`].join('');
}

export function asCommonJs(module: Module): string {
  const { path, imports = {}, expression } = module;
  const lines = Object.entries(imports).map(
    ([name, to]) => `const ${name} = require(${specifier(path, to, 'cjs')});\n`,
  );
  return [...lines, ...declarations(module), `module.exports = ${expression};\n`].join('');
}
