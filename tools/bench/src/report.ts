// Spells results for the terminal and for docs/performance.md.
import { readFileSync, writeFileSync } from 'node:fs';
import type { SpeedResult, Timing } from './speed.ts';

export const docsFolder = new URL('../../../docs/', import.meta.url);

export const count = (value: number): string => Math.round(value).toLocaleString('en-US');
export const times = (ratio: number): string => `${ratio.toFixed(ratio < 2 ? 2 : 1)}×`;
const timing = ({ name, nanoseconds }: Timing): string => `${name} ${count(nanoseconds)}`;

export function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  return [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

export const SPEED_HEADER = ['Work', 'Isoform, ns', 'Fastest peer, ns', 'Ratio', 'Target', 'Others, ns'];

export function speedCells({ row, isoform, rival, others, ratio, holds }: SpeedResult): string[] {
  const target = row.target ? `${row.target}×${holds ? '' : ', missed'}` : '';
  return [row.work, count(isoform), timing(rival), times(ratio), target, others.map(timing).join(', ')];
}

/** Replaces what stands between `<!-- name -->` and `<!-- /name -->` in docs/performance.md. */
export function writeSection(name: string, text: string): void {
  const file = new URL('performance.md', docsFolder);
  const page = readFileSync(file, 'utf8');
  const section = new RegExp(`(?<=<!-- ${name} -->\n)[^]*(?=<!-- /${name} -->)`);
  if (!section.test(page)) throw new Error(`docs/performance.md has no section marked ${name}`);
  writeFileSync(
    file,
    page.replace(section, () => `${text}\n`),
  );
}
