// Draws each row's ratio as a bar from 1×, on a logarithmic axis.
import { times } from './report.ts';
import type { SpeedResult } from './speed.ts';

const WIDTH = 1100;
const AXIS_START = 470;
const AXIS_END = 880;
const TOP = 56;
const ROW_HEIGHT = 22;
const TICKS = [0.5, 1, 2, 5, 10, 20, 50, 100, 200];

function x(ratio: number): number {
  const share = Math.log(ratio / 0.5) / Math.log(500);
  return Math.round(AXIS_START + (AXIS_END - AXIS_START) * Math.min(1, Math.max(0, share)));
}

function text(left: number, baseline: number, anchor: string, content: string): string {
  const escaped = content.replaceAll('`', '').replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return `<text x="${left}" y="${baseline}" text-anchor="${anchor}">${escaped}</text>`;
}

function bar({ row, ratio, rival, holds }: SpeedResult, index: number): string[] {
  const top = TOP + index * ROW_HEIGHT;
  const [left, right] = [Math.min(x(1), x(ratio)), Math.max(x(1), x(ratio))];
  const target = x(row.target ?? 1);
  return [
    text(AXIS_START - 10, top + 12, 'end', row.work),
    `<rect x="${left}" y="${top}" width="${right - left || 1}" height="15" fill="${holds ? '#5b9bd5' : '#e08a3c'}"/>`,
    `<path d="M${target} ${top - 2}v19" stroke="#1f2328" stroke-width="2"/>`,
    text(Math.max(right, target) + 8, top + 12, 'start', `${times(ratio)} ${rival.name}`),
  ];
}

export function chart(results: readonly SpeedResult[]): string {
  const title = "Isoform's speed as a multiple of the fastest peer's; the black mark is the target";
  const bottom = TOP + results.length * ROW_HEIGHT;
  const grid = TICKS.flatMap((tick) => [
    `<path d="M${x(tick)} ${TOP - 6}V${bottom}" stroke="${tick === 1 ? '#59636e' : '#e4e8ec'}"/>`,
    text(x(tick), TOP - 12, 'middle', `${tick}×`),
  ]);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 10}" font-family="sans-serif" font-size="12" fill="#1f2328">`,
    `<title>${title}</title>`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    text(WIDTH / 2, 20, 'middle', title),
    ...grid,
    ...results.flatMap(bar),
    '</svg>\n',
  ].join('\n');
}
