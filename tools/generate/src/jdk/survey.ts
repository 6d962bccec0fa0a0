// Asks a JDK about every locale.
import { isDeepStrictEqual } from 'node:util';
import type { askJvm } from '../../../../packages/cli/src/jdk/jvm.ts';
import { DATA_SECTIONS, datesOf, jdkDataOf, type Sections } from '../../../../packages/cli/src/jdk/sections.ts';
import { packZones, zoneTableOf } from '../../../../packages/cli/src/jdk/zones.ts';
import type {
  JdkData,
  JdkNumbering,
  JdkOtherTag,
  JdkTagTables,
  JdkZoneTable,
} from '../../../../packages/locale-data/src/jdk/types.ts';
import type { JdkCompact } from '../../../../packages/locale-data/src/parts/compact.ts';
import { localeFile, supplemental } from '../cldr/cldr.ts';
import { systemDigits } from '../cldr/parts/numbers.ts';
import { currencyData } from '../cldr/regions.ts';
import { filedAs, languageOf, likelySubtags, parentLocale, ROOT, tags } from '../cldr/tags.ts';
import { changedEntries } from './changes.ts';
import type { Model, Survey, Version, ZoneNames, Zones } from './model.ts';
import { groupsTriedFirst } from './zone-order.ts';

export type Ask = <Name extends keyof Sections>(
  tags: readonly string[],
  sections: readonly Name[],
) => ReturnType<typeof askJvm<Name>>;

type SurveyedZones = Pick<Sections, 'zones' | 'zoneOrder'>;

interface Surveyed {
  readonly data: JdkData;
  readonly lists: Sections['lists'];
  /** Equal names in an equal order are the same object. */
  readonly zones: SurveyedZones;
}

const SYSTEMS = Object.keys(systemDigits);
/** Few locales have anything of their own for this system, so it shows those that have for every system. */
const RARE_SYSTEM = 'olck';
/** Its default numbers differ from every other system's, which shows what a system takes from the locale. */
const PLAIN_LOCALE = 'de';
/** No JDK has data for it, so it has what any unknown language has. */
const LACKED_LOCALE = 'aa';
const CALENDARS = ['gregory', 'buddhist', 'japanese'];
/** `ja_JP_JP` and `th_TH_TH` have data of their own in a JDK that still has the COMPAT provider. */
const LEGACY_LOCALES = /-x-lvariant-/;
const FIRST_WITHOUT_COMPAT = 23;

async function surveyLocales(ask: Ask, names: readonly string[]): Promise<Map<string, Surveyed>> {
  // `zoneOrder` makes up names as a side effect, so it comes after `zones`.
  const answers = await ask(names, [...DATA_SECTIONS, 'lists', 'zones', 'zoneOrder']);
  const distinct = new Map<string, SurveyedZones>();
  return new Map(
    answers.map((answer, index) => {
      const own = { zones: answer.zones, zoneOrder: answer.zoneOrder };
      const content = JSON.stringify(own);
      const zones = distinct.get(content) ?? own;
      distinct.set(content, zones);
      return [names[index] as string, { data: jdkDataOf(answer), lists: answer.lists, zones }];
    }),
  );
}

type Numberings = Record<string, JdkNumbering>;

/** By tag, what each of its systems changes. */
async function surveyNumberings(
  ask: Ask,
  systemsByTag: ReadonlyMap<string, readonly string[]>,
  locales: ReadonlyMap<string, Surveyed>,
): Promise<Map<string, Numberings>> {
  const pairs = [...systemsByTag].flatMap(([tag, systems]) => systems.map((system) => [tag, system] as const));
  const answers = await ask(
    pairs.map(([tag, system]) => `${tag}-u-nu-${system}`),
    ['symbols', 'patterns'],
  );
  const numberings = new Map([...systemsByTag.keys()].map((tag): [string, Numberings] => [tag, {}]));
  for (const [index, [tag, system]] of pairs.entries()) {
    const changes = changedEntries(answers[index] as JdkNumbering, (locales.get(tag) as Surveyed).data);
    (numberings.get(tag) as Numberings)[system] = changes ?? {};
  }
  return numberings;
}

/** Asking every locale about every system would take too long, so each is asked about the commonest and those that CLDR has for it. */
async function surveyOwnNumberings(
  ask: Ask,
  usual: Numberings,
  locales: ReadonlyMap<string, Surveyed>,
): Promise<Map<string, Numberings>> {
  function likelySystems(tag: string): string[] {
    const { numbers } = localeFile<{ numbers: object }>('numbers', filedAs(tag), 'numbers');
    return SYSTEMS.filter(
      (system) =>
        ['arab', 'arabext', 'deva', RARE_SYSTEM].includes(system) || `symbols-numberSystem-${system}` in numbers,
    );
  }
  function unusual(tag: string, numberings: Numberings): Numberings {
    const { symbols, patterns } = (locales.get(tag) as Surveyed).data;
    const isUsual = ([system, changes]: [string, JdkNumbering]): boolean =>
      isDeepStrictEqual({ symbols, patterns, ...changes }, { symbols, patterns, ...usual[system] });
    return Object.fromEntries(Object.entries(numberings).filter((entry) => !isUsual(entry)));
  }
  const likely = await surveyNumberings(ask, new Map(tags.map((tag) => [tag, likelySystems(tag)])), locales);
  const thorough = tags.filter((tag) => RARE_SYSTEM in unusual(tag, likely.get(tag) as Numberings));
  const all = await surveyNumberings(ask, new Map(thorough.map((tag) => [tag, SYSTEMS])), locales);
  return new Map([...likely, ...all].map(([tag, numberings]) => [tag, unusual(tag, numberings)]));
}

async function surveyCalendars(ask: Ask, locales: ReadonlyMap<string, Surveyed>): Promise<Model['calendars'][]> {
  const answers = await ask(
    tags.flatMap((tag) => CALENDARS.map((calendar) => `${tag}-u-ca-${calendar}`)),
    ['text'],
  );
  return tags.map((tag, index) => {
    const { dates } = (locales.get(tag) as Surveyed).data;
    const own = answers
      .slice(index * CALENDARS.length, (index + 1) * CALENDARS.length)
      .map(({ text }) => datesOf(text));
    const others = own.filter(({ calendar }) => calendar !== dates.calendar);
    return Object.fromEntries(
      others.map((other) => [
        other.calendar,
        { ...other, text: changedEntries(other.text ?? {}, dates.text ?? {}) ?? {} },
      ]),
    );
  });
}

async function surveyRegions(ask: Ask): Promise<JdkTagTables['regions']> {
  const regions = [...new Set(['ZZ', ...Object.keys(currencyData.region)])];
  const answers = await ask(
    regions.map((region) => `${PLAIN_LOCALE}-${region}`),
    ['currency', 'week'],
  );
  return Object.fromEntries(regions.map((region, index) => [region, answers[index]]) as [string, JdkData][]);
}

/** The tags that are no locale of CLDR, and that the JDK may match otherwise than CLDR does. */
function otherTagsOf(jdkTags: readonly string[], hasLegacyData: boolean): string[] {
  const scriptOf = (tag: string): string | undefined => likelySubtags[tag]?.split('-')[1];
  const inUsualScript = (tag: string): boolean =>
    tags.includes(tag.replace(`-${scriptOf(languageOf(tag))}-`, '-')) && !tags.includes(tag);
  const { languageAlias } = supplemental<{ metadata: { alias: { languageAlias: object } } }>('aliases').metadata.alias;
  const regional = [
    ...Object.keys(parentLocale),
    ...Object.keys(likelySubtags).filter(
      (tag) => /^\w+-[A-Z]{2}$/.test(tag) && scriptOf(tag) !== scriptOf(languageOf(tag)),
    ),
  ].filter((tag) => tags.includes(languageOf(tag)) && languageOf(tag) !== ROOT);
  const candidates = [
    ...jdkTags.filter((tag) => (LEGACY_LOCALES.test(tag) ? hasLegacyData : !inUsualScript(tag))),
    ...regional,
    ...Object.keys(languageAlias).filter((name) => name.length === 2),
    'no-NO-x-lvariant-NY',
    // Android's name for Filipino, for which a JDK mixes the zone names of that language and of the root.
    'tl-PH',
    // No JDK has this language.
    'zxx',
  ];
  return [...new Set(candidates)].filter((tag) => !tags.includes(tag)).sort();
}

/** As `tagOf` spells it: `ja-JP-jp` for `ja-JP-u-ca-japanese-x-lvariant-JP`. */
const withoutKeywords = (tag: string): string =>
  tag.replace(/(?:-u-.*)?-x-lvariant(-.*)|(-\w{5,})$/, (_, legacy, variant) => (legacy ?? variant).toLowerCase());

function zoneNamesOf({ zones, zoneOrder }: SurveyedZones, table: JdkZoneTable): ZoneNames {
  const { table: _, ...names } = packZones(zones, table);
  return { ...names, triedFirst: groupsTriedFirst(zones, zoneOrder, table) };
}

function zoneSetsOf(locales: ReadonlyMap<string, Surveyed>, table: JdkZoneTable): Zones['sets'] {
  const tagsByZones = new Map<SurveyedZones, string[]>();
  for (const tag of tags) {
    const { zones } = locales.get(tag) as Surveyed;
    tagsByZones.set(zones, [...(tagsByZones.get(zones) ?? []), tag]);
  }
  return [...tagsByZones].map(([zones, sharers]) => ({ tags: sharers, names: zoneNamesOf(zones, table) }));
}

function describeOtherTag(tag: string, locales: ReadonlyMap<string, Surveyed>, table: JdkZoneTable): JdkOtherTag {
  const { data, zones, lists } = locales.get(tag) as Surveyed;
  const subtags = `${tag}-${likelySubtags[tag] ?? likelySubtags[languageOf(tag)]}`.split('-');
  const described = tags.map((like) => {
    const locale = locales.get(like) as Surveyed;
    const isRelated = languageOf(like) === languageOf(tag);
    // With a keyword the root stands for the JVM's default locale, so its variants are no model.
    if (like === ROOT || (locale.zones !== zones && !isRelated && like !== LACKED_LOCALE))
      return { like, cost: Infinity };
    const other = {
      like,
      changes: changedEntries(data, locale.data),
      zones: locale.zones === zones ? undefined : zoneNamesOf(zones, table),
    };
    // Of equally good locales the nearest relative wins, since it is the likeliest to be in a bundle.
    const strangeness = like.split('-').reduce((sum, subtag) => sum + (subtags.includes(subtag) ? -1 : 2), 0);
    const size = JSON.stringify([other.changes, other.zones, isDeepStrictEqual(lists, locale.lists) || lists]).length;
    return { ...other, cost: size + strangeness + (isRelated ? 0 : 100) };
  });
  const { cost: _, ...best } = described.reduce((a, b) => (b.cost < a.cost ? b : a));
  return best;
}

function modelOf({ data, lists }: Surveyed): Omit<Model, 'numberings' | 'calendars'> {
  const { format: _, compact, dates, ...rest } = data;
  const { pluralRules, ...patterns } = compact as JdkCompact;
  const { time = {}, text = {}, ...calendar } = dates;
  return { ...rest, compact: patterns, pluralRules, time, text, calendar, lists };
}

export async function survey(ask: Ask, version: Version): Promise<Survey> {
  const [about] = (await ask(['en'], ['version', 'tags', 'zoneOrder', 'standardOffsets'])) as [Sections];
  const otherTags = otherTagsOf(about.tags, version < FIRST_WITHOUT_COMPAT);
  const locales = await surveyLocales(ask, [...tags, ...otherTags]);
  const distinctZones = new Set([...locales.values()].map(({ zones }) => zones.zones));
  const zoneTable = zoneTableOf([locales.get('en')?.zones.zones ?? {}, ...distinctZones], about);

  const plain = await surveyNumberings(ask, new Map([[PLAIN_LOCALE, SYSTEMS]]), locales);
  const usual = plain.get(PLAIN_LOCALE) as Numberings;
  const numberings = await surveyOwnNumberings(ask, usual, locales);
  const calendars = await surveyCalendars(ask, locales);
  const tables: JdkTagTables = {
    numberings: usual,
    regions: await surveyRegions(ask),
    otherTags: Object.fromEntries(
      otherTags.map((tag) => [withoutKeywords(tag), describeOtherTag(tag, locales, zoneTable)]),
    ),
  };
  const models = tags.map((tag, index): [string, Model] => [
    tag,
    {
      ...modelOf(locales.get(tag) as Surveyed),
      numberings: numberings.get(tag) as Numberings,
      calendars: calendars[index] as Model['calendars'],
    },
  ]);
  return {
    javaVersion: about.version,
    tables,
    models: new Map(models),
    zones: { table: zoneTable, sets: zoneSetsOf(locales, zoneTable) },
  };
}
