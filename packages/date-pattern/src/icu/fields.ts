// The types of field that only ICU has, but for zone names.
import { MINUTE, SECOND } from '../calendar/calendar.ts';
import type { Context, Feature, FieldFormat } from '../engine/context.ts';
import { hourOf, inLocalDigits, pad } from '../engine/format.ts';

/** The leading digits of the fraction of a second, cut and not rounded. */
export interface FractionField {
  readonly type: 'fraction';
  readonly width: number;
}

/** `b` and `B`. ICU never says midnight, which is ambiguous. */
export interface PeriodField {
  readonly type: 'period';
  /** AM, PM, noon (empty in a language without one), then periods such as "in the morning". */
  readonly names: readonly string[];
  /** For each hour, the index of its name. */
  readonly periodOfHour: readonly number[];
  /** It is noon for as long as the pattern shows 12:00:00. */
  readonly showsMinutes: boolean;
  readonly showsSeconds: boolean;
}

/** The index of its name. */
export const NOON = 2;

function fractionFormat({ width }: FractionField, context: Context): FieldFormat {
  return ({ milliseconds }) =>
    inLocalDigits(
      pad(milliseconds % SECOND, 3)
        .padEnd(width, '0')
        .slice(0, width),
      context,
    );
}

function periodFormat({ names, periodOfHour, showsMinutes, showsSeconds }: PeriodField): FieldFormat {
  return (moment) => {
    const hour = hourOf(moment);
    const isNoon =
      hour === 12 &&
      !(showsMinutes && Math.floor(moment.milliseconds / MINUTE) % 60) &&
      !(showsSeconds && Math.floor(moment.milliseconds / SECOND) % 60);
    return (isNoon && names[NOON]) || (names[periodOfHour[hour] as number] as string);
  };
}

export const withFractions: Feature = (context) => ({
  ...context,
  formats: { ...context.formats, fraction: fractionFormat },
});

export const withPeriods: Feature = (context) => ({
  ...context,
  formats: { ...context.formats, period: periodFormat },
});
