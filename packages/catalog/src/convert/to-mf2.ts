// Text and branches mean the same in MessageFormat 2. A number or a date may not, so each style is tried on a few values.
import { type Message, parseMessage } from '@isoform/message-format';
import { DraftFunctions, fromIcuMessage, MessageFormat, printMessage } from '@isoform/message-format/mf2';
import { getOrCreate } from '../collections.ts';
import { type Finding, findingOf } from '../diagnostic.ts';
import { walk } from '../messages/walk.ts';
import type { Dialect, Locale } from '../types.ts';
import { firstDifference, outcome } from './samples.ts';

export interface Mf2Converter {
  /** A message that cannot be converted has no `pattern`, and one finding that says why. */
  convert(tree: Message): { pattern?: string; findings: Finding[] };
  /** How a number changes in a bare placeholder, if it does and a message had one. Most of those get strings. */
  bareChange(): string;
}

export function mf2Converter(dialect: Dialect, locale: Locale | undefined): Mf2Converter {
  const options = { locale, functions: DraftFunctions, bidiIsolation: 'none' } as const;
  const byArgument = new Map<string, string>();
  let hasBare = false;

  /** `argument` is the pattern of `{0}` in some style. */
  function difference(argument: string, isDate: boolean): string {
    return getOrCreate(byArgument, argument, () => {
      const converted = new MessageFormat(fromIcuMessage(parseMessage(argument), { locale }), options);
      return firstDifference(
        isDate,
        [dialect === 'java' ? 'Java' : 'ICU', (value) => outcome(dialect, argument, value, locale)],
        ['MessageFormat 2', (value) => converted.format({ _0: value }, () => {})],
      );
    });
  }

  function changesIn(tree: Message): Finding[] {
    const findings: Finding[] = [];
    walk(tree, (node) => {
      hasBare ||= node.type === 'argument';
      if (node.type !== 'formatted' && node.type !== 'pound') return;
      const { format, style } = node.type === 'pound' ? { format: 'number', style: '' } : node;
      const message = difference(`{0,${format}${style && `,${style}`}}`, format !== 'number');
      if (message) findings.push({ severity: 'warning', rule: 'changed-output', message, offset: node.start });
    });
    return findings;
  }

  return {
    convert(tree) {
      try {
        return { pattern: printMessage(fromIcuMessage(tree, { locale })), findings: changesIn(tree) };
      } catch (error) {
        return { findings: [{ ...findingOf(error), rule: 'unsupported' }] };
      }
    },
    bareChange: () => (hasBare ? difference('{0}', false) : ''),
  };
}
