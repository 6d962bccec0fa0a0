import { DAY } from './calendar.ts';
import type { Context } from './context.ts';
import type { Field } from './fields.ts';
import { resolve } from './resolve.ts';
import { readName, type Scanner, skipBlanks } from './scanner.ts';
import { hostFormat, instantOf, SEASONS } from './time-zone.ts';

export type ZoneNamer = (time: number) => string;

/** The host's names for a named zone. Its format is built when the first name is needed. */
export function hostNamer(
  { locale, zone }: Context,
  timeZoneName: Intl.DateTimeFormatOptions['timeZoneName'],
  tag = locale.tag,
): ZoneNamer {
  let host: Intl.DateTimeFormat | undefined;
  return (time) => {
    host ??= hostFormat(tag, {
      timeZone: zone.id,
      timeZoneName,
      hour: 'numeric',
      numberingSystem: locale.numbers.numberingSystem,
    });
    return host.formatToParts(new Date(time).getTime() || 0).find((part) => part.type === 'timeZoneName')?.value ?? '';
  };
}

/** Reads a name of the formatter's own zone. It tells apart the two readings of a repeated hour. */
function readZoneName(scanner: Scanner, context: Context, nameAt: ZoneNamer): boolean {
  const { zone } = context;
  // Names change over the years, so those at the date read so far come first.
  const soFar = resolve(scanner, context) || 0;
  const samples = [soFar, soFar - DAY, ...SEASONS];
  const sample = samples[readName(scanner, [samples.map(nameAt)])];
  if (sample === undefined) return false;
  scanner.toInstant = (wallTime) => {
    const time = instantOf(wallTime, zone);
    return nameAt(time) === nameAt(sample) ? time : wallTime - zone.offsetAt(sample);
  };
  return true;
}

/** Prints a zone's name. Reads that or an offset, whichever is longer. */
export function zoneNameField(context: Context, nameAt: ZoneNamer, readOffset: Field['read']): Field {
  return {
    format: ({ time }) => nameAt(time),
    read(scanner) {
      skipBlanks(scanner);
      const byName = { ...scanner };
      const hasName = readZoneName(byName, context, nameAt);
      const hasOffset = readOffset(scanner);
      if (hasName && !(hasOffset && scanner.index >= byName.index)) Object.assign(scanner, byName);
      return hasName || hasOffset;
    },
  };
}
