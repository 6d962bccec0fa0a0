// npm run bench:catalog -- [--write]
// Checks 100,000 messages with the built `isoform` command, in a few large files and in many small ones, and reports
// its time and peak memory.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Random } from '@isoform/cases/random';
import { median } from './measure.ts';
import { count, table, writeSection } from './report.ts';

const LOCALES = ['en', 'de', 'fr', 'ru', 'ja', 'ar', 'pl', 'es', 'pt_BR', 'tr'];
/** In each locale. */
const KEYS = 10_000;
const BROKEN_EVERY = 500;
const RUNS = 3;
const TARGET_MEGABYTES = 500;

const COMMAND = fileURLToPath(new URL('../../../packages/cli/dist/isoform.js', import.meta.url));
const REPORT_PEAK = "data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))";
const WORDS = ['the', 'order', 'größer', 'café', 'было', 'отправлено', '設定', 'account', 'cannot', 'be', 'saved'];

const FORMATS = [
  {
    extension: 'properties',
    pathOf: (catalog: number, locale: string): string => `module${catalog}/messages_${locale}.properties`,
    syntax: ['', '', '{0}', "''{0}'' {1}", '{0,number,#,##0.00}', '{0,date,long}', '{0,choice,0#no|1#one|1<{0}}'],
    write: (pairs: string[][]): string => pairs.map((pair) => `${pair.join('=')}\n`).join(''),
  },
  {
    extension: 'json',
    pathOf: (catalog: number, locale: string): string => `${locale}/area${catalog % 20}/page${catalog}.json`,
    syntax: [
      '',
      '',
      '{name}',
      '{n, number, percent}',
      '{n, plural, one {# x} other {# y}}',
      '{g, select, a {x} other {{name}}}',
    ],
    write: (pairs: string[][]): string => JSON.stringify(Object.fromEntries(pairs), null, 2),
  },
];

/** How each locale's messages are spread over catalogs. */
const LAYOUTS = [
  { catalogCount: 1, targetSeconds: 5 },
  { catalogCount: 1000, targetSeconds: 10 },
];
const SUBJECTS = LAYOUTS.flatMap((layout) => FORMATS.map((format) => ({ ...format, ...layout })));
type Subject = (typeof SUBJECTS)[number];

function writeCatalog(folder: string, { pathOf, syntax, write, catalogCount }: Subject): void {
  const random = new Random(1);
  const words = (): string => random.list(2, 6, () => random.pick(WORDS)).join(' ');
  for (const locale of LOCALES) {
    const pairs = Array.from({ length: KEYS }, (_, index) => [
      `section${index % 100}.message${index}`,
      `${words()} ${index % BROKEN_EVERY ? syntax[index % syntax.length] : '{0'} ${words()}`,
    ]);
    const keysPerFile = KEYS / catalogCount;
    for (let catalog = 0; catalog < catalogCount; catalog++) {
      const path = join(folder, pathOf(catalog, locale));
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, write(pairs.slice(catalog * keysPerFile, (catalog + 1) * keysPerFile)));
    }
  }
}

function timeCheck(folder: string, { catalogCount }: Subject): { seconds: number; megabytes: number } {
  const start = performance.now();
  const flags = ['--import', REPORT_PEAK, COMMAND, 'check', folder];
  const { stdout, stderr } = spawnSync(process.execPath, flags, { encoding: 'utf8', maxBuffer: 2 ** 28 });
  const seconds = (performance.now() - start) / 1000;
  const messages = KEYS * LOCALES.length;
  const summary = `${count(messages)} messages in ${count(LOCALES.length * catalogCount)} files: ${messages / BROKEN_EVERY} errors`;
  if (!stdout.includes(summary)) throw new Error(`Expected "${summary}", not:\n${stdout.slice(-200)}${stderr}`);
  return { seconds, megabytes: Number(stderr) / 1024 };
}

function measure(subject: Subject): { seconds: number; megabytes: number } {
  const folder = mkdtempSync(join(tmpdir(), 'isoform-bench-'));
  try {
    writeCatalog(folder, subject);
    const runs = Array.from({ length: RUNS }, () => timeCheck(folder, subject));
    return {
      seconds: median(runs.map((run) => run.seconds)),
      megabytes: Math.max(...runs.map((run) => run.megabytes)),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function catalogCheck(): { text: string; holds: boolean } {
  const results = SUBJECTS.map((subject) => ({ ...subject, ...measure(subject) }));
  const header = [
    `\`isoform check\` of ${count(KEYS * LOCALES.length)} messages`,
    'Seconds',
    'Target',
    `Peak memory, MB (target ${TARGET_MEGABYTES})`,
  ];
  const rows = results.map(({ extension, catalogCount, seconds, targetSeconds, megabytes }) => [
    `${count(LOCALES.length * catalogCount)} \`.${extension}\` files`,
    seconds.toFixed(1),
    String(targetSeconds),
    count(megabytes),
  ]);
  const holds = results.every(
    ({ seconds, targetSeconds, megabytes }) => seconds < targetSeconds && megabytes < TARGET_MEGABYTES,
  );
  return { text: table(header, rows), holds };
}

const { text, holds } = catalogCheck();
console.log(text);
if (!holds) process.exitCode = 1;
if (process.argv.includes('--write')) writeSection('catalog', text);
