// Where the bytes of a bundle go. It is built from the sources, since the chunks of a build hide their files.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { count, table } from '../report.ts';
import type { Budget } from './budgets.ts';

/** In the order of the table. A file belongs to the last part that matches its path. */
const PARTS: readonly (readonly [name: string, paths: RegExp])[] = [
  ['formatting by a pattern, with errors and option checks', /./],
  ['the fast path', /engine\/fast-/],
  ['built-in number data', /number-pattern\/.*generated/],
  ['parsing numbers', /number-pattern\/src\/(parse\/|\w+\/(reader|read-(digits|symbols|number)|affix-choices)\.)/],
  ['`toPattern` and localized patterns', /(print|localize)-pattern/],
  ['`Decimal`, which a parse returns', /decimal-core\/src\/(context|decimal|divide|integer|print|read|round|scaled)\./],
  ['messages', /message-format|default-format|plural-rules\/src\/operands/],
  ['number skeletons', /number-pattern\/.*(skeleton|abbreviations|numbering-systems)/],
  ['dates', /date-pattern/],
];

/** The gzipped size after each part is added to those before it. */
function runningTotals({ code }: Budget): number[] {
  const root = fileURLToPath(new URL('../../../..', import.meta.url));
  const { outputFiles, metafile } = buildSync({
    stdin: { contents: code, resolveDir: root },
    tsconfig: `${root}tsconfig.json`,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    metafile: true,
  });
  const bundle = outputFiles[0]?.contents as Uint8Array;
  let offset = 0;
  // The inputs are listed in the order of the output.
  const pieces = Object.entries(Object.values(metafile.outputs)[0]?.inputs ?? {}).map(([path, { bytesInOutput }]) => {
    offset += bytesInOutput;
    const part = PARTS.findLastIndex(([, paths]) => paths.test(path));
    return { part, bytes: bundle.subarray(offset - bytesInOutput, offset) };
  });
  return PARTS.map((_, last) => {
    const included = pieces.filter(({ part }) => part <= last).map(({ bytes }) => bytes);
    return gzipSync(Buffer.concat(included), { level: 9 }).length;
  });
}

export function profile(imports: readonly Budget[]): string {
  const columns = imports.map(runningTotals);
  const rows = PARTS.map(([name], part) => [
    part ? `+ ${name}` : name,
    ...columns.map((totals) => (totals[part] === totals[part - 1] ? '' : count(totals[part] as number))),
  ]);
  return table(['Running total', ...imports.map(({ name }) => name)], rows);
}
