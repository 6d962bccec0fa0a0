// Inheritance among the calendars of calendars.generated.ts.
import { lineageOf, ROOT } from '../cldr/tags.ts';
import { ownCalendars } from './calendars.generated.ts';
import type { OwnCalendar } from './own-calendar.ts';

/** What a locale and then each of its ancestors says about a calendar. */
export function lineage(tag: string, name: string): OwnCalendar[] {
  return [...lineageOf(tag), ROOT].map((owner) => ownCalendars[`${owner}/${name}`] ?? {});
}

export function nearest<Value>(
  owns: readonly OwnCalendar[],
  pick: (own: OwnCalendar) => Value | undefined,
): Value | undefined {
  return owns.map(pick).find((value) => value !== undefined);
}

export function inheritedSkeletons(owns: readonly OwnCalendar[]): Record<string, string> {
  return Object.assign({}, ...owns.map((own) => own.skeletons).reverse());
}
