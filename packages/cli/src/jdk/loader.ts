// What --jdk means: a way to load locales.
import { type Locale, loadLocale } from '@isoform/locale-data';
import { quote } from '@isoform/support/internal';
import { usageFailure } from '../failure.ts';

export interface JdkFlags {
  readonly jdk?: string;
  readonly localeProviders?: string;
}

export type LoadLocale = (tag: string) => Promise<Locale>;

const PROVIDERS = /^(CLDR|COMPAT|JRE|SPI|HOST)(,(CLDR|COMPAT|JRE|SPI|HOST))*$/;

export async function localeLoader({ jdk = '25', localeProviders }: JdkFlags): Promise<LoadLocale> {
  const providers = localeProviders?.toUpperCase().replaceAll(' ', '');
  if (providers !== undefined && !PROVIDERS.test(providers)) {
    throw usageFailure(`${quote(providers)} is no list of locale providers; write one such as COMPAT,CLDR`);
  }
  if (!/^\d+(\.\d+)*$/.test(jdk)) return (await import('./jvm-locale.ts')).jvmLoader(jdk, providers);
  if (jdk !== '17' && jdk !== '25') {
    throw usageFailure(
      `Isoform has the data of JDK 17 and 25, not of ${jdk}; give the path of that JDK: --jdk "$JAVA_HOME"`,
    );
  }
  if (providers) throw usageFailure('--locale-providers needs the path of a JDK: --jdk "$JAVA_HOME"');
  return (tag) => loadLocale(tag, { jdk: jdk === '17' ? 17 : 25 });
}
