// Reads ICU's resource bundles through the reference check's bindings, for the data that CLDR's JSON lacks.
import { launchIcu } from '../../../checks/src/reference/icu/launch.ts';
import { Oracle } from '../../../checks/src/reference/oracle.ts';

/** `ca_ES_VALENCIA` for `ca-ES-valencia`. */
export const icuIdOf = (tag: string): string =>
  tag.replaceAll('-', '_').replace(/_[a-z]{5,}$/, (variant) => variant.toUpperCase());

/**
 * The bundles of `ids`, such as `fr_CH`, each without its parents; undefined where ICU has none. The trees are `''`
 * (numbers and calendars), `curr`, `unit`, `zone` and `rbnf`. The caller states the shape.
 */
export async function icuBundles<Shape>(tree: string, ids: readonly string[]): Promise<(Shape | undefined)[]> {
  const launch = launchIcu();
  if ('missing' in launch) throw new Error(`ICU 78 cannot be asked: ${launch.missing}`);
  const oracle = new Oracle(launch.command);
  const [answers] = await oracle.ask([{ from: 'icu-data', calls: ids.map((id) => ['bundle', [tree, id]]) }]);
  oracle.close();
  if (!answers) throw new Error('ICU did not answer');
  return answers.map((bundle) => ('$throws' in (bundle as object) ? undefined : (bundle as Shape)));
}
