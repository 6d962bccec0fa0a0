// One tree of ICU's resource bundles, read with ICU's inheritance.
import { likelySubtags } from '../../cldr/tags.ts';
import { icuBundles, icuIdOf } from '../bundles.ts';

type Bundle = Readonly<Record<string, unknown>>;

/** A value of CLDR's JSON, and where ICU keeps it: its own path, such as `Currencies/EUR/0`, then what that falls back on. */
export type Expectation = readonly [value: string | undefined, path: string, ...fallbacks: string[]];

/** A table inherits key by key, but an array is inherited whole. */
function valueAt(bundles: readonly (Bundle | undefined)[], path: string): unknown {
  for (const bundle of bundles) {
    let value: unknown = bundle;
    let isInArray = false;
    for (const key of path.split('/')) {
      isInArray ||= Array.isArray(value);
      value = typeof value === 'object' && value !== null ? (value as Bundle)[key] : undefined;
    }
    if (value !== undefined || isInArray) return value;
  }
  return undefined;
}

export class Tree {
  readonly #bundles: ReadonlyMap<string, Bundle | undefined>;

  private constructor(bundles: ReadonlyMap<string, Bundle | undefined>) {
    this.#bundles = bundles;
  }

  static async read(name: string, tags: readonly string[]): Promise<Tree> {
    const ids = ['root', ...tags].map(icuIdOf);
    const bundles = await icuBundles<Bundle>(name, ids);
    return new Tree(new Map(ids.map((id, index) => [id, bundles[index]])));
  }

  has(tag: string): boolean {
    return this.#bundles.get(icuIdOf(tag)) !== undefined;
  }

  /** The path of the first value that ICU has otherwise. */
  firstDifference(tag: string, expectations: Iterable<Expectation>): string | undefined {
    const chain = this.#chainOf(icuIdOf(tag));
    const root = [this.#bundles.get('root')];
    for (const [expected, path, ...fallbacks] of expectations) {
      const stated = valueAt(chain, path);
      if (stated === expected) continue;
      // The root either has a value or points to a fallback, and its bundle does not tell which.
      const inherited = [path, ...fallbacks].flatMap((other) => [valueAt(chain, other), valueAt(root, other)]);
      const possible = stated === undefined ? inherited : [stated];
      // A pattern that comes with a numbering system is an array.
      if (!possible.some((value) => (Array.isArray(value) ? value[0] : value) === expected)) return path;
    }
    return undefined;
  }

  /** Without the root. */
  #chainOf(id: string): Bundle[] {
    if (!id || id === 'root') return [];
    const bundle = this.#bundles.get(id);
    const shorter = id.slice(0, Math.max(id.lastIndexOf('_'), 0));
    if (bundle) return [bundle, ...this.#chainOf((bundle['%%Parent'] as string | undefined) ?? shorter)];
    // Where a bundle is missing, ICU drops the language's usual script before the region: `sr_Cyrl_ME` gives `sr_ME`,
    // which is `sr_Latn_ME`.
    const [language = '', script, region] = id.split('_');
    const hasUsualScript = region && likelySubtags[language]?.split('-')[1] === script;
    const likely = icuIdOf(likelySubtags[`${language}-${region}`] ?? id);
    return this.#chainOf(hasUsualScript && likely !== id ? likely : shorter);
  }
}
