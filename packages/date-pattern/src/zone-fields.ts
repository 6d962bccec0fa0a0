import { DAY, dayNumberOf } from './calendar.ts';
import type { Context } from './context.ts';
import type { Field } from './fields.ts';
import { readName, type Scanner, skipBlanks } from './scanner.ts';
import { hostFormat, instantOf, type TimeZone } from './time-zone.ts';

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

/** Reads the winter or the summer name of the formatter's own zone. It tells apart the two readings of a repeated hour. */
function readZoneName(scanner: Scanner, zone: TimeZone, nameAt: ZoneNamer): boolean {
  // Names change over the years, so the year that was read, if any, comes first.
  const year = ((scanner.values.get('y') ?? 0) % 10_000 || 0) + (scanner.isShortYear ? 2000 : 0);
  const samples = [year, 2025, 1985].flatMap((other) => [dayNumberOf(other) * DAY, dayNumberOf(other, 7) * DAY]);
  const sample = samples[readName(scanner, [samples.map(nameAt)])];
  if (sample === undefined) return false;
  scanner.toInstant = (wallTime) => {
    const time = instantOf(wallTime, zone);
    return nameAt(time) === nameAt(sample) ? time : wallTime - zone.offsetAt(sample);
  };
  return true;
}

/** Prints a zone's name. Reads that or an offset, whichever is longer. */
export function zoneNameField({ zone }: Context, nameAt: ZoneNamer, readOffset: Field['read']): Field {
  return {
    format: ({ time }) => nameAt(time),
    read(scanner) {
      skipBlanks(scanner);
      const byName = { ...scanner };
      const hasName = readZoneName(byName, zone, nameAt);
      const hasOffset = readOffset(scanner);
      if (hasName && !(hasOffset && scanner.index >= byName.index)) Object.assign(scanner, byName);
      return hasName || hasOffset;
    },
  };
}
