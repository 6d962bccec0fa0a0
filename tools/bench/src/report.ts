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

const pageFile = new URL('performance.md', docsFolder);
const sectionPattern = (name: string): RegExp => new RegExp(`(?<=<!-- ${name} -->\n)[^]*(?=<!-- /${name} -->)`);

/** What stands between `<!-- name -->` and `<!-- /name -->` in docs/performance.md. */
export function readSection(name: string): string {
  const section = sectionPattern(name).exec(readFileSync(pageFile, 'utf8'));
  if (!section) throw new Error(`docs/performance.md has no section marked ${name}`);
  return section[0];
}

export function writeSection(name: string, text: string): void {
  if (readSection(name) === `${text}\n`) return;
  const page = readFileSync(pageFile, 'utf8').replace(sectionPattern(name), () => `${text}\n`);
  writeFileSync(pageFile, page);
}
