// Locales, zones and java.time values for the topics that a JDK answers.
import type { Value } from '../../question.ts';
import type { Random } from '../../random.ts';
import { FIXED_ZONES, NAMED_ZONES } from './inputs.ts';

const DAY = 86_400_000;

/** Tags that are no locale of CLDR, or that a JDK matches otherwise. */
const OTHER_TAGS = `
  en-US de-DE fr-FR ja-JP th-TH pt-BR zh-CN zh-TW zh-HK zh-SG zh-US no-NO iw-IL in-ID tl-PH sr-RS sr-ME sr-Latn-US pa-PK
  uz-AF az-IR es-JP es-BE de-US en-RU fr-BR ar-FR en-Latn-GB de-ZZ en-US-POSIX ca-ES-VALENCIA no-NO-x-lvariant-NY
  ja-JP-u-ca-japanese-x-lvariant-JP th-TH-u-nu-thai-x-lvariant-TH
`
  .trim()
  .split(/\s+/);

const KEYWORDS = `
  ca-buddhist ca-japanese ca-gregory cf-account cu-eur cu-jpy fw-wed hc-h12 nu-latn nu-arab nu-arabext nu-deva nu-thai
  nu-fullwide nu-adlm rg-gbzzzz rg-chzzzz rg-uszzzz rg-inzzzz rg-gbsct va-posix
`
  .trim()
  .split(/\s+/);

/** A third of them have the data of JDK 17. */
export const inSomeJdk = (random: Random, tag: string): Value => ({
  $locale: tag,
  ...(random.chance(1 / 3) && { jdk: 17 }),
});

export const javaTag = (random: Random, locales: readonly string[]): string =>
  random.pick(random.chance(0.7) ? locales : OTHER_TAGS);

/**
 * With a keyword, the root takes the JVM's default locale, JDK 17 loses its legacy data for zh-SG, and Azerbaijani in
 * Arabic digits has a word before every number of a date. Java's own variants have their keywords already.
 */
const FAULTY_WITH_KEYWORDS = /^(und|zh-SG|az)\b|-x-/;

export function tagWithKeyword(random: Random, locales: readonly string[]): string {
  const tag = javaTag(random, locales);
  return FAULTY_WITH_KEYWORDS.test(tag) ? tag : `${tag}-u-${random.pick(KEYWORDS)}`;
}

const ZONE_IDS = ['Z', 'UT', 'GMT', 'Etc/UTC', 'UTC+7', 'UT-03', 'GMT+0', '+01:00', '-0930', '+01:00:30', 'Etc/GMT+5'];

/** Their standard offsets have changed, or they have no names in CLDR, or old IDs. */
const ODD_ZONES = `
  Europe/Moscow Europe/Istanbul Europe/Lisbon Europe/Kyiv America/Punta_Arenas America/Indiana/Knox America/Phoenix
  America/Argentina/Buenos_Aires Asia/Shanghai Asia/Urumqi Asia/Calcutta Asia/Jerusalem Asia/Makassar Asia/Tehran
  Africa/Cairo Antarctica/Troll Australia/Sydney Pacific/Auckland Pacific/Honolulu US/Pacific
`
  .trim()
  .split(/\s+/);

export const javaZone = (random: Random): string =>
  random.pick(random.pick([FIXED_ZONES, ZONE_IDS, NAMED_ZONES, NAMED_ZONES, ODD_ZONES]));

/** A locale and a zone. JDK 17's `TimeZone` takes some of `ZoneId`'s offsets for GMT, so those go with JDK 25. */
export function localeAndZone(random: Random, tag: string): { locale: Value; timeZone: string } {
  const timeZone = javaZone(random);
  return { locale: ZONE_IDS.includes(timeZone) ? { $locale: tag } : inSomeJdk(random, tag), timeZone };
}

/** Often within a week of a change of Japanese era. */
export function modernInstant(random: Random): number {
  const change = Date.parse(random.pick(['1868-01-01', '1912-07-30', '1926-12-25', '1989-01-08', '2019-05-01']));
  if (random.chance(0.3)) return change + random.integer(-9 * DAY, 9 * DAY);
  return random.integer(Date.UTC(1850, 0), Date.UTC(2100, 0));
}

const padded = (value: number, width = 2): string => `${value}`.padStart(width, '0');

function isoDate(random: Random): string {
  const year = random.pick([2000, 2000, 2000, 2000, 1900, 1582, 0, 10_000, -123_456]) + random.integer(-40, 40);
  const [month, day] = random.chance(0.3)
    ? random.pick([
        [1, random.integer(1, 7)],
        [12, random.integer(25, 31)],
      ])
    : [random.integer(1, 12), random.integer(1, random.chance(0.9) ? 28 : 31)];
  return `${year < 0 ? '-' : year > 9999 ? '+' : ''}${padded(Math.abs(year), 4)}-${padded(month ?? 1)}-${padded(day ?? 1)}`;
}

function isoTime(random: Random): string {
  const minutes = random.chance(0.2)
    ? random.pick(['00:00', '12:00'])
    : `${padded(random.integer(0, 23))}:${padded(random.integer(0, 59))}`;
  const fraction = random.chance(0.5) ? `.${random.list(1, 9, () => random.pick('0019876')).join('')}` : '';
  return random.chance(0.3) ? minutes : `${minutes}:${padded(random.integer(0, 59))}${fraction}`;
}

/** A `Date`, or a string for any of java.time's types. A few name a day that does not exist. */
export function temporalValue(random: Random): Value {
  const offset = random.pick([
    'Z',
    '+00:00',
    '+01:00',
    '-08:00',
    '+05:45',
    '-00:30',
    '+01:00:30',
    '-00:00:30',
    '+18:00',
    '+02',
  ]);
  const zone = random.pick([...NAMED_ZONES, ...ODD_ZONES, 'UTC', 'GMT', 'UTC+07:00', '+01:00', 'Z']);
  const local = `${isoDate(random)}T${isoTime(random)}`;
  const zoned = `${local}${offset}[${zone}]`;
  return random.pick([
    { $date: modernInstant(random) },
    isoDate(random),
    isoTime(random),
    local,
    local + offset,
    zoned,
    zoned,
  ]);
}
