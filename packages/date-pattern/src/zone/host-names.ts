import { hostFormat, type TimeZone } from './time-zone.ts';

/** Gives the name of one zone at an instant. */
export type ZoneNamer = (time: number) => string;

export interface HostNameStyle {
  readonly tag: string;
  /** For an offset, which the host prints where it has no name. */
  readonly numberingSystem?: string;
  readonly timeZoneName: NonNullable<Intl.DateTimeFormatOptions['timeZoneName']>;
}

/** The host's names for a named zone. Its format is built when the first name is needed. */
export function hostNamer(zone: TimeZone, { tag, numberingSystem, timeZoneName }: HostNameStyle): ZoneNamer {
  let host: Intl.DateTimeFormat | undefined;
  return (time) => {
    host ??= hostFormat(tag, {
      timeZone: zone.id,
      timeZoneName,
      numberingSystem,
      calendar: 'gregory',
      hour: 'numeric',
    });
    // A parse can ask about an instant that no `Date` holds.
    const parts = host.formatToParts(new Date(time).getTime() || 0);
    return parts.find((part) => part.type === 'timeZoneName')?.value ?? '';
  };
}
