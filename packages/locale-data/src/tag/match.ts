// Finds the CLDR locale for a tag (UTS #35, "Locale Inheritance and Matching").
import { lookUp, type Subtags, subtagsOf } from '@isoform/support/internal';
import type { Registry } from '../registry.ts';

export function withoutAliases(subtags: Subtags, { languageAliases, regionAliases }: Registry): Subtags {
  const isJavaNynorsk = subtags.language === 'no' && subtags.variants[0] === 'ny';
  const replacement = subtagsOf(isJavaNynorsk ? 'nn' : (lookUp(languageAliases, subtags.language) ?? '')) ?? subtags;
  const region = subtags.region ?? replacement.region;
  return {
    ...subtags,
    language: replacement.language,
    script: subtags.script ?? replacement.script,
    region: lookUp(regionAliases, region) ?? region,
  };
}

/** The nearest locale that has data. A script that the language has no data in gives none. */
export function nearestLocale({ language, script, region, variants }: Subtags, registry: Registry): string | undefined {
  const usualScript = lookUp(registry.likelyScripts, language);
  const written = script ?? lookUp(registry.likelyScripts, `${language}-${region}`);
  const stems = [
    ...(written ? [`${language}-${written}`] : []),
    ...(!written || written === usualScript ? [language] : []),
  ];
  const regionalStems = [...stems, ...(written ? [] : [`${language}-${usualScript}`])];
  const withVariant = (variant: string): string[] =>
    stems.flatMap((stem) => [`${stem}-${region}-${variant}`, `${stem}-${variant}`]);
  const candidates = [
    ...variants.flatMap(withVariant),
    ...regionalStems.map((stem) => `${stem}-${region}`),
    ...stems,
    // A region only suggests a script, so the language's own serves where that has no data.
    ...(script ? [] : [language]),
  ];
  return candidates
    .map((tag) => (registry.tags.includes(tag) ? tag : lookUp(registry.parents, tag)))
    .find((tag) => tag !== undefined);
}
