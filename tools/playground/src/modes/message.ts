import type { Locale } from '@isoform/locale-data';
import * as icu from '@isoform/message-format';
import * as java from '@isoform/message-format/java';
import { PluralRules } from '@isoform/plural-rules';
import { section, table } from '../dom.ts';
import type { Part } from '../outcome.ts';
import { compared, type Dialects, manyLocales } from './dialects.ts';
import { type Input, type Mode, numberFrom } from './mode.ts';

type Kind = 'text' | 'keyword' | 'number' | 'date';

const INITIAL: Readonly<Record<Kind, string>> = {
  text: 'Ada',
  keyword: 'other',
  number: '1250',
  date: '2030-03-01T15:04Z',
};
const MOST_SAMPLES = 8;

function kindOf(node: icu.MessageNode): Kind {
  if (node.type === 'formatted') return node.format === 'number' ? 'number' : 'date';
  return node.type === 'argument' ? 'text' : node.type === 'select' ? 'keyword' : 'number';
}

/** The arguments that either dialect sees. A typed use of one outweighs a plain one. */
function argumentsIn(pattern: string): Map<string, Kind> {
  const kinds = new Map<string, Kind>();
  function visit(node: icu.MessageNode): void {
    if ('name' in node && (kinds.get(node.name) ?? 'text') === 'text') kinds.set(node.name, kindOf(node));
    if ('branches' in node) for (const branch of node.branches) branch.message.forEach(visit);
  }
  for (const { parseMessage } of [icu, java]) {
    try {
      parseMessage(pattern).forEach(visit);
    } catch {
      // The dialect's card shows the error.
    }
  }
  return kinds;
}

function typed(text: string, kind: Kind): unknown {
  return kind === 'date' ? new Date(text) : kind === 'keyword' ? text : numberFrom(text);
}

function pluralForms({ locale }: Input): HTMLElement {
  const rows = (['cardinal', 'ordinal'] as const).flatMap((type) => {
    const rules = PluralRules.forLocale(locale, type);
    const kind = type === 'cardinal' ? 'plural' : 'selectordinal';
    return rules.keywords.map((keyword) => [keyword, kind, rules.samples(keyword).slice(0, MOST_SAMPLES).join(', ')]);
  });
  return Object.assign(section(`The forms that ${locale.tag} needs`, table(['Form', 'In', 'Examples'], rows)), {
    id: 'forms',
  });
}

export const message: Mode = {
  example: "L'équipe de {0} a {1,choice,0#aucun fichier|1#un fichier|1<{1} fichiers}.",
  usesLocale: true,
  fields: (pattern) =>
    [...argumentsIn(pattern)].map(([name, kind]) => ({
      key: name,
      label: `{${name}}, ${kind}`,
      initial: INITIAL[kind],
    })),
  async render(input) {
    const args = Object.fromEntries(
      [...argumentsIn(input.pattern)].map(([name, kind]) => [name, typed(input.field(name), kind)]),
    );
    const asParts = (parts: readonly icu.MessagePart[]): Part[] =>
      parts.map(({ type, value }) => ({ type, value: String(value) }));
    const dialects: Dialects = {
      'ICU 78': (locale: Locale) => asParts(new icu.MessageFormat(input.pattern, { locale }).formatToParts(args)),
      'JDK 25': (locale: Locale) => asParts(new java.MessageFormat(input.pattern, { locale }).formatToParts(args)),
    };
    return [compared(dialects, input), pluralForms(input), ...(await manyLocales(dialects, input))];
  },
};
