import type { Catalog } from '../catalog.ts';
import type { CatalogOptions, Diagnostic, Rule } from '../types.ts';
import { checkCatalog } from './check-catalog.ts';

/** A message with one of these has no function. */
const BROKEN: readonly Rule[] = ['syntax', 'unsupported'];
/** These are for translators: the modules print what the files say. */
const INCOMPLETE: readonly Rule[] = ['missing-keys', 'missing-plural', 'unused-plural', 'dropped-argument'];

/** What compiling reports of a catalog's faults. Only a broken message stops it, and with `skipBroken` nothing does. */
export async function compileFaults(
  catalog: Catalog,
  options: CatalogOptions & { readonly skipBroken?: boolean | undefined },
): Promise<Diagnostic[]> {
  const faults = await checkCatalog(catalog, options);
  return faults
    .filter(({ rule }) => !INCOMPLETE.includes(rule))
    .map((fault) => (BROKEN.includes(fault.rule) && !options.skipBroken ? fault : { ...fault, severity: 'warning' }));
}
