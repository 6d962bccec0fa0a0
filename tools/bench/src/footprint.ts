// Memory and start-up time. Each is measured in a fresh process, where nothing is loaded or compiled yet.
import { execFileSync } from 'node:child_process';
import { median } from './measure.ts';
import { count, table } from './report.ts';

const COLD_RUNS = 11;
const COLD_TARGET_MS = 30;
/** The target is missed, and docs/performance.md says why. A start must not grow beyond this. */
const COLD_CEILING_MS = 50;
const FORMATTERS_HELD = 10_000;

const SUBJECTS = [
  { entry: 'number-pattern', name: 'DecimalFormat', pattern: '#,##0.00', input: 1234.5 },
  { entry: 'number-pattern/skeleton', name: 'NumberFormatter', pattern: '.00 sign-always', input: 1234.5 },
  {
    entry: 'message-format',
    name: 'MessageFormat',
    pattern: '{n, plural, one {# Datei} other {# Dateien}}',
    input: { n: 3 },
  },
];
type Subject = (typeof SUBJECTS)[number];

function numberPrintedBy(program: string, ...engineFlags: string[]): number {
  const flags = [...engineFlags, '--input-type=module', '--eval', program];
  return Number(execFileSync(process.execPath, flags, { cwd: new URL('..', import.meta.url), encoding: 'utf8' }));
}

function setUp({ entry, name, pattern, input }: Subject): string {
  return `
    const [{ ${name} }, { default: locale }] = await Promise.all([import('@isoform/${entry}'), import('@isoform/locale-data/de')]);
    function usedFormatter() {
      const formatter = new ${name}(${JSON.stringify(pattern)}, { locale });
      formatter.format(${JSON.stringify(input)});
      return formatter;
    }`;
}

function coldMilliseconds(subject: Subject): number {
  const program = `const start = performance.now(); ${setUp(subject)}
    usedFormatter();
    const elapsed = performance.now() - start;
    process.stdout.write(String(elapsed));`;
  return median(Array.from({ length: COLD_RUNS }, () => numberPrintedBy(program)));
}

function bytesPerFormatter(subject: Subject): number {
  return numberPrintedBy(
    `${setUp(subject)}
    const heapUsed = () => (gc(), process.memoryUsage().heapUsed);
    usedFormatter();
    const before = heapUsed();
    const held = Array.from({ length: ${FORMATTERS_HELD} }, usedFormatter);
    process.stdout.write(String((heapUsed() - before) / held.length));`,
    '--expose-gc',
  );
}

export function footprint(): { text: string; fails: boolean } {
  const results = SUBJECTS.map((subject) => ({
    ...subject,
    cold: coldMilliseconds(subject),
    bytes: bytesPerFormatter(subject),
  }));
  const header = [
    'Formatter, in `de`',
    `Import to first string, ms (target ${COLD_TARGET_MS})`,
    'Heap for each, bytes',
  ];
  const rows = results.map(({ name, pattern, cold, bytes }) => [
    `\`${name}\` of \`${pattern}\``,
    cold.toFixed(1) + (cold < COLD_TARGET_MS ? '' : ', missed'),
    count(bytes),
  ]);
  return { text: table(header, rows), fails: results.some(({ cold }) => cold > COLD_CEILING_MS) };
}
