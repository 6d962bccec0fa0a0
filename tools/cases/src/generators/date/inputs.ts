import type { Random } from '../../random.ts';

const DAY = 86_400_000;
const LITERALS = [' ', ' ', '-', '/', ', ', ':', '.', '年', " 'at' ", "''", " 'o''clock' ", '😀', ''];

export const STYLES = ['full', 'long', 'medium', 'short'];
export const FIXED_ZONES = ['UTC', 'UTC', 'GMT+05:30', 'GMT-08:00', 'GMT-3'];
export const NAMED_ZONES = [
  'America/New_York',
  'America/St_Johns',
  'America/Sao_Paulo',
  'Europe/London',
  'Europe/Berlin',
  'Europe/Dublin',
  'Africa/Monrovia',
  'Asia/Kolkata',
  'Asia/Kathmandu',
  'Asia/Tokyo',
  'Australia/Lord_Howe',
  'Pacific/Apia',
];

/** Mostly recent, often at the turn of a year or on the hour, and sometimes Julian or far away. */
export function instant(random: Random): number {
  const year = random.pick([2000, 2000, 2000, 2000, 1900, 1582, 0, -5000, 20_000]) + random.integer(-40, 40);
  const start = new Date(0).setUTCFullYear(random.chance(0.03) ? 1582 : year);
  const day = random.chance(0.3) ? random.integer(-7, 7) : random.integer(0, 365);
  return start + day * DAY + (random.chance(0.3) ? random.pick([0, 12, 24]) * 3_600_000 : random.integer(0, DAY));
}

export function pattern(random: Random, letters: string): string {
  const run = (): string => random.pick(letters).repeat(random.pick([1, 1, 2, 2, 3, 4, 4, 5, 6, 11]));
  return random.list(1, 4, () => run() + random.pick(LITERALS)).join('');
}

/** A pattern that says each thing once, as those that people parse with do. */
export function wholePattern(random: Random, dates: readonly string[], zones: readonly string[]): string {
  const time = random.pick(['HH:mm', 'H:mm:ss.SSS', 'HHmmss', 'h:mm a', 'a K:mm', 'kk:mm']);
  return `${random.pick(dates)}${random.chance(0.7) ? ` ${time}` : ''}${random.chance(0.4) ? ` ${random.pick(zones)}` : ''}`;
}

export function damaged(random: Random, text: string): string {
  const at = random.integer(0, text.length);
  const piece = random.pick(['', '', ' ', '0', '9', '31', '-', 'x', '\u00a0', ':']);
  return random.chance(0.2) ? text.toUpperCase() : text.slice(0, at) + piece + text.slice(at + random.integer(0, 1));
}
