// Finds the CLDR locale for a tag (UTS #35, "Locale Inheritance and Matching").
import { lookUp, type Registry } from './registry.ts';
import { readTag, type Subtags } from './tag.ts';

export function withoutAliases(subtags: Subtags, { languageAliases, regionAliases }: Registry): Subtags {
  const isJavaNynorsk = subtags.language === 'no' && subtags.variant === 'ny';
  const replacement = readTag(isJavaNynorsk ? 'nn' : (lookUp(languageAliases, subtags.language) ?? subtags.language));
  const region = subtags.region ?? replacement.region;
  return {
    ...subtags,
    language: replacement.language,
    script: subtags.script ?? replacement.script,
    region: lookUp(regionAliases, region) ?? region,
  };
}

/** The nearest locale that has data. A script that the language has no data in gives none. */
export function nearestLocale({ language, script, region, variant }: Subtags, registry: Registry): string | undefined {
  const usualScript = lookUp(registry.likelyScripts, language);
  const written = script ?? lookUp(registry.likelyScripts, `${language}-${region}`);
  const stems = [
    ...(written ? [`${language}-${written}`] : []),
    ...(!written || written === usualScript ? [language] : []),
  ];
  const regionalStems = [...stems, ...(written ? [] : [`${language}-${usualScript}`])];
  const candidates = [
    ...stems.flatMap((stem) => [`${stem}-${region}-${variant}`, `${stem}-${variant}`]),
    ...regionalStems.map((stem) => `${stem}-${region}`),
    ...stems,
    // A region only suggests a script, so the language's own serves where that has no data.
    ...(script ? [] : [language]),
  ];
  return candidates
    .map((tag) => (lookUp(registry.loaders, tag) ? tag : lookUp(registry.parents, tag)))
    .find((tag) => tag !== undefined);
}
