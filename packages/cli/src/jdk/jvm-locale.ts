// Loads locales with the data of the JVM at a path.
import { type Locale, loadLocale } from '@isoform/locale-data';
import { quote, type Subtags, subtagsOf, tagOf } from '@isoform/support/internal';
import { Failure, usageFailure } from '../failure.ts';
import { askJvm, findLauncher, type Jvm } from './jvm.ts';
import { DATA_SECTIONS, jdkDataOf } from './sections.ts';
import { packZones, zoneTableOf } from './zones.ts';

/** `zoneOrder` makes up names as a side effect, so it comes after `zones`. */
const SECTIONS = [...DATA_SECTIONS, 'lists', 'zones', 'zoneOrder', 'standardOffsets'] as const;
const TIMEOUT_SECONDS = 120;
const LONGEST_REASON = 300;

/** For `Locale.forLanguageTag`. Java's variants are in upper case, and those that BCP 47 forbids are private. */
export function javaTagOf(subtags: Subtags): string {
  const keywords = Object.entries(subtags.keywords).flat();
  const variants = subtags.variants.map((variant) => variant.toUpperCase());
  const extensions = [
    ...(keywords.length ? ['u', ...keywords] : []),
    ...(variants.length ? ['x-lvariant', ...variants] : []),
  ];
  return [tagOf({ ...subtags, variants: [] }), ...extensions].join('-');
}

function reasonOf(error: unknown): string {
  const { killed, stderr = '', code, message } = error as Error & { killed?: boolean; stderr?: string; code?: unknown };
  if (killed) return `It gave no answer within ${TIMEOUT_SECONDS} seconds`;
  if (stderr.includes('UnsupportedClassVersionError')) return 'It is older than Java 8';
  const said = stderr.split(/\r?\n/).find((line) => line.trim() && !/Picked up \w+:/.test(line));
  return said?.slice(0, LONGEST_REASON) ?? (typeof code === 'number' ? `It ended with the code ${code}` : message);
}

/** A JVM serves one locale, because the zone names that it makes up depend on the locales that it was asked for before. */
async function readLocale(jvm: Jvm, tag: string): Promise<Locale> {
  const locale = await loadLocale(tag);
  try {
    const answers = await askJvm(jvm, [javaTagOf(subtagsOf(tag) as Subtags)], SECTIONS);
    const answer = answers[0] as (typeof answers)[number];
    const jdkZones = packZones(answer.zones, zoneTableOf([answer.zones], answer));
    // What an older Java lacks stays JDK 25's.
    return { ...locale, jdk: jdkDataOf(answer), jdkZones, jdkLists: answer.lists ?? locale.jdkLists };
  } catch (error) {
    throw new Failure(`Cannot read the locale data of ${quote(jvm.launcher, jvm.launcher.length)}: ${reasonOf(error)}`);
  }
}

export async function jvmLoader(
  path: string,
  providers: string | undefined,
): Promise<(tag: string) => Promise<Locale>> {
  const launcher = path && (await findLauncher(path));
  if (!launcher) {
    throw usageFailure(
      `${quote(path, path.length)} is no JDK; give 17, 25 or the folder that has bin/java, as JAVA_HOME does`,
    );
  }
  const flags = providers ? [`-Djava.locale.providers=${providers}`] : [];
  const jvm = { launcher, flags, timeout: TIMEOUT_SECONDS * 1000 };
  const read = new Map<string, Promise<Locale>>();
  return (tag) => {
    const locale = read.get(tag) ?? readLocale(jvm, tag);
    read.set(tag, locale);
    // `compile --watch` tries again.
    locale.catch(() => read.delete(tag));
    return locale;
  };
}
