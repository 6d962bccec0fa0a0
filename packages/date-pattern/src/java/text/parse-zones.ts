// Reads offsets and the names of zones as java.text.SimpleDateFormat does.
import { HOUR, MINUTE } from '../../calendar/calendar.ts';
import type { Context } from '../../engine/context.ts';
import type { IsoOffsetField } from '../../engine/offsets.ts';
import type { Scanner } from '../../parse/scanner.ts';
import { offsetParser, zoneNameParser } from '../../parse/zones.ts';
import { instantOf, type TimeZone, timeZoneOf } from '../../zone/time-zone.ts';
import type { JavaLocale } from '../locale/locale.ts';
import { firstIdOf, groupOf, type JdkZones, namesOf, savingsOf, type Width } from '../zones/jdk-names.ts';
import { zoneNamer, zoneNamingOf } from '../zones/names.ts';
import { asLegacyZone, daylightSaving, legacyIdAt } from '../zones/rules.ts';

export interface JavaScanner extends Scanner {
  /** The reverse of `toInstant`, where the text names a zone. */
  offsetAt?: ((time: number) => number) | undefined;
}

type ZoneParser = (scanner: JavaScanner) => boolean;

const foldCase = (text: string): string => text.toUpperCase().toLowerCase();

/** Java compares unit by unit, in which `İ` is an `i` and `ß` is no `ss`. */
const isSameLetter = (a: string, b: string): boolean =>
  a === b || (a.toUpperCase().length === b.toUpperCase().length && foldCase(a)[0] === foldCase(b)[0]);

export function startsWithName(text: string, start: number, name: string): boolean {
  if (name === '' || start + name.length > text.length) return false;
  for (let index = 0; index < name.length; index++) {
    if (!isSameLetter(text[start + index] as string, name[index] as string)) return false;
  }
  return true;
}

function setOffset(scanner: JavaScanner, offset: number): true {
  scanner.toInstant = (wallTime) => wallTime - offset;
  scanner.offsetAt = undefined;
  return true;
}

// Each matches a whole offset and captures its numbers, or else matches up to the character that Java blames.
const HOURS_ALONE = /^(?:([01]\d|2[0-3])()|\d?)/;
const BASIC = /^(?:([01]\d|2[0-3])([0-5]\d)|(?:[01]\d|2[0-3])\d?|\d?)/;
const EXTENDED = /^(?:([01]\d|2[0-3]):([0-5]\d)|(?:[01]\d|2[0-3])(?::\d?)?|\d?)/;
const AFTER_GMT = /^(?:([01]\d|2[0-3]|\d):([0-5]\d)|(?:[01]\d|2[0-3])(?::\d?)?|\d(?::\d?)?|)/;
const LONGEST_OFFSET = 5;

/** Reads a sign and what follows it. */
function scanOffset(scanner: JavaScanner, syntax: RegExp): boolean {
  const sign = scanner.text[scanner.index++] === '-' ? -1 : 1;
  const [matched = '', hours, minutes] = syntax.exec(scanner.text.substr(scanner.index, LONGEST_OFFSET)) ?? [];
  scanner.index += matched.length;
  return minutes !== undefined && setOffset(scanner, sign * (Number(hours) * HOUR + Number(minutes) * MINUTE));
}

const isAtSign = ({ text, index }: Scanner): boolean => text[index] === '+' || text[index] === '-';

export function isoOffsetParser({ most, separator }: IsoOffsetField): ZoneParser {
  const syntax = most === 1 ? HOURS_ALONE : separator ? EXTENDED : BASIC;
  return (scanner) => {
    if (isAtSign(scanner)) return scanOffset(scanner, syntax);
    // Java blames the character after one that is no sign.
    return scanner.text[scanner.index++] === 'Z' && setOffset(scanner, 0);
  };
}

interface ZoneName {
  readonly name: string;
  readonly zone: () => TimeZone;
  /** Undefined where the name does not tell. */
  readonly isDaylight: boolean | undefined;
}

function zoneNamesIn(zones: JdkZones, group: number, zone: () => TimeZone): ZoneName[] {
  if (group < 0) return [];
  const pairs = [namesOf(zones, group, 'long'), namesOf(zones, group, 'short')];
  const isAllYear = ({ standard, daylight }: (typeof pairs)[0]): boolean => foldCase(standard) === foldCase(daylight);
  return [
    ...pairs.map((pair) => ({ name: pair.standard, zone, isDaylight: isAllYear(pair) ? undefined : false })),
    ...pairs.map((pair) => ({ name: pair.daylight, zone, isDaylight: true })),
  ];
}

function setZone(scanner: JavaScanner, zones: JdkZones, { zone: makeZone, isDaylight }: ZoneName): true {
  const zone = makeZone();
  const saving = isDaylight ? daylightSaving(zone) : 0;
  // A daylight name tells nothing in a zone that has no daylight time today.
  if (isDaylight === undefined || (isDaylight && saving === 0)) {
    scanner.offsetAt = zone.offsetAt;
    scanner.toInstant = (wallTime) => instantOf(wallTime, zone);
    return true;
  }
  const savingAt = savingsOf(zones, zone);
  const offsetAt = (time: number): number => zone.offsetAt(time) - savingAt(time) + saving;
  scanner.offsetAt = offsetAt;
  scanner.toInstant = (wallTime) => wallTime - offsetAt(instantOf(wallTime, zone));
  return true;
}

/** The first name that matches wins: those of the format's own zone, then of UTC, then of all in the JDK's order. */
function jdkNameParser(zones: JdkZones, ownZone: TimeZone): ZoneParser {
  const namesOfGroup = (group: number): ZoneName[] =>
    zoneNamesIn(zones, group, () => asLegacyZone(timeZoneOf(firstIdOf(zones, group))));
  const likely = [
    ...zoneNamesIn(zones, groupOf(zones, legacyIdAt(ownZone, 0)), () => ownZone),
    ...zoneNamesIn(zones, groupOf(zones, 'UTC'), timeZoneOf),
  ];
  let all: ZoneName[] | undefined;
  return (scanner) => {
    const matches = ({ name }: ZoneName): boolean => startsWithName(scanner.text, scanner.index, name);
    let found = likely.find(matches);
    if (!found) {
      all ??= [...(zones.triedFirst ?? []), ...zones.table.groups.keys()].flatMap(namesOfGroup);
      found = all.find(matches);
    }
    if (!found) return false;
    scanner.index += found.name.length;
    return setZone(scanner, zones, found);
  };
}

/** Without the JDK's names: those that the format itself prints, and UTC. */
function hostNameParser(context: Context, locale: JavaLocale, width: Width): ZoneParser {
  const naming = zoneNamingOf(locale, width);
  return zoneNameParser(
    context,
    zoneNamer(context.zone, naming, legacyIdAt),
    offsetParser(context, /^UTC/i, naming.host),
  );
}

/** For `z` and `Z`, which read `-0800`, `GMT-8:00` and names. */
export function zoneParser(context: Context, locale: JavaLocale, width: Width): ZoneParser {
  const scanName = locale.zones ? jdkNameParser(locale.zones, context.zone) : hostNameParser(context, locale, width);
  return (scanner) => {
    if (isAtSign(scanner)) return scanOffset(scanner, BASIC);
    if (!startsWithName(scanner.text, scanner.index, 'GMT')) return scanName(scanner);
    scanner.index += 'GMT'.length;
    return isAtSign(scanner) ? scanOffset(scanner, AFTER_GMT) : setOffset(scanner, 0);
  };
}
