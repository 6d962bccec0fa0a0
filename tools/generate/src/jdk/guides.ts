// What CLDR suggests for the bulky fields of a JDK's locale. A guide need not be right: it only shortens what is stored.
// It reads CLDR's files itself, so that a change to a part's reader cannot change the meaning of the stored data.
import type { JdkDateTexts } from '../../../../packages/locale-data/src/jdk/types.ts';
import { localeFile, supplemental } from '../cldr/cldr.ts';

interface Node {
  readonly [key: string]: Node | string | undefined;
}

/** What lies at a path of CLDR's JSON, such as `months/format/wide`. */
function at<Found = string>(root: unknown, path: string): Found | undefined {
  return path.split('/').reduce((node, key) => (node as Node | undefined)?.[key], root) as Found | undefined;
}

export function compactGuide(tag: string): object {
  const numbers = at(localeFile('numbers', tag, 'numbers'), 'numbers');
  const system = at(numbers, 'defaultNumberingSystem');
  function patterns(style: string): object {
    const entries = at<Record<string, string>>(numbers, `decimalFormats-numberSystem-${system}/${style}/decimalFormat`);
    const byPower: Record<number, Record<string, string>> = {};
    for (const [key, pattern] of Object.entries(entries ?? {})) {
      const [least = '', keyword = ''] = key.split('-count-');
      if (keyword !== 'other' && pattern === entries?.[`${least}-count-other`]) continue;
      byPower[least.length - 1] = { ...byPower[least.length - 1], [keyword]: pattern };
    }
    return byPower;
  }
  return { short: patterns('short'), long: patterns('long') };
}

const WIDTHS = ['abbreviated', 'wide', 'narrow'];
const NAMES_BY_LETTER = {
  Q: 'quarters/format',
  q: 'quarters/stand-alone',
  M: 'months/format',
  L: 'months/stand-alone',
  E: 'days/format',
  c: 'days/stand-alone',
};
const WEEKDAYS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'];
const STYLES = ['full', 'long', 'medium', 'short'];

const periodRules = at<Node>(supplemental('dayPeriods'), 'dayPeriodRuleSet');

function periodKeys(tag: string): string[] {
  const rules = Object.entries(at<Node>(periodRules, tag.split('-')[0] as string) ?? {});
  const hourOf = (rule: unknown, bound: string): number => Number.parseInt(at(rule, bound) ?? '', 10);
  const keys = Array.from({ length: 24 }, (_, hour) => {
    const hoursFrom = (start: number, end: number): number => (end - start + 24) % 24;
    const covers = (rule: unknown): boolean =>
      hoursFrom(hourOf(rule, '_from'), hour) < hoursFrom(hourOf(rule, '_from'), hourOf(rule, '_before'));
    return rules.find(([, rule]) => covers(rule))?.[0] ?? (hour < 12 ? 'am' : 'pm');
  });
  const has = (key: string): boolean => rules.some(([name]) => name === key);
  return [...keys, has('midnight') ? 'midnight' : (keys[0] as string), has('noon') ? 'noon' : (keys[12] as string)];
}

export function timeGuide(tag: string): JdkDateTexts {
  const calendar = at(localeFile('dates', tag, 'ca-gregorian'), 'dates/calendars/gregorian');
  const list = (path: string, keys = Object.keys(at<Node>(calendar, path) ?? {})): string[] =>
    keys.map((key) => at(calendar, `${path}/${key}/_value`) ?? at(calendar, `${path}/${key}`) ?? '');
  const texts: Record<string, string[]> = { a: list('dayPeriods/format/wide', ['am', 'pm']) };
  for (const [index, width] of WIDTHS.entries()) {
    for (const [letter, path] of Object.entries(NAMES_BY_LETTER)) {
      texts[letter.repeat(index + 3)] = list(`${path}/${width}`, path.startsWith('days') ? WEEKDAYS : undefined);
    }
    texts['G'.repeat(index + 3)] = list(`eras/${['eraAbbr', 'eraNames', 'eraNarrow'][index]}`, ['0', '1']);
    texts['B'.repeat(index ? index + 3 : 1)] = list(`dayPeriods/format/${index < 2 ? 'wide' : width}`, periodKeys(tag));
  }
  for (const name of ['dateFormats', 'timeFormats', 'dateTimeFormats']) texts[name] = list(name, STYLES);
  return texts;
}
