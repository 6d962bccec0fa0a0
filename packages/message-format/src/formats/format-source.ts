// Finds the format for each place of a message: the user's, or else the entry point's.
import { rangeError, syntaxError } from '@isoform/support/internal';
import type { FormattedNode } from '../tree/nodes.ts';
import type { FormatSource } from '../tree/plan.ts';
import { inStyle } from '../tree/style-errors.ts';
import { unformattedNumber } from './default-number.ts';
import { EN_US_CORE } from './locale.ts';
import { type Formatters, formatterKey, userFormat } from './user-formatters.ts';
import type { ArgumentTypes, FormatSettings, ValueFormat } from './value-format.ts';

/** A format takes far more memory than its style's text. */
const MAX_STYLES = 1000;

interface Settings extends Pick<FormatSettings, 'locale' | 'timeZone'> {
  readonly formatters?: Formatters | undefined;
  readonly bareNumbers?: 'locale' | 'plain' | undefined;
}

function unknownType(pattern: string, node: FormattedNode, types: ArgumentTypes): SyntaxError {
  const code = types.importable?.includes(node.format) ? 'unsupported' : 'invalid-pattern';
  const problem = 'There is no format for this argument type; correct it, or pass one in formatters';
  return syntaxError(problem, pattern, node.start, code);
}

export function formatSource(pattern: string, settings: Settings, types: ArgumentTypes): FormatSource<ValueFormat> {
  const { locale, timeZone, formatters } = settings;
  const count = types.defaultNumber(locale ?? EN_US_CORE);
  /** This package's formats do not depend on their place, so equal styles share one. */
  let shared: Map<string, ValueFormat> | undefined;

  function typed(node: FormattedNode): ValueFormat {
    const { name, format: type, style } = node;
    const key = formatters && formatterKey(formatters, name, type, style);
    const identity = `${key ?? ''},${type},${style}`;
    shared ??= new Map();
    const known = shared.get(identity);
    if (known) return known;

    const context = { name, type, style, locale, timeZone };
    const make = key ? () => userFormat(key, formatters, context, count) : types.makerOf(type, style);
    if (!make) throw unknownType(pattern, node, types);
    const format = inStyle(pattern, node.end - 1 - style.length, () => make(context));
    if (format.isValueFormat) shared.set(identity, format);
    if (shared.size > MAX_STYLES) throw rangeError(`The message has more than ${MAX_STYLES} styles; split it`, 'limit');
    return format;
  }

  function own(name: string): ValueFormat | undefined {
    const key = formatters && formatterKey(formatters, name, '', '');
    return key ? userFormat(key, formatters, { name, type: '', style: '', locale, timeZone }, count) : undefined;
  }

  const bareNumber = settings.bareNumbers === 'plain' ? unformattedNumber() : count;
  const showsDigits = (format: ValueFormat): boolean => format.shown !== undefined;
  return { typed, own, showsDigits, count, bareNumber, readsBranchesLate: types.readsBranchesLate };
}
