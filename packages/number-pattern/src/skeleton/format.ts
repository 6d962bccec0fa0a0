// From a skeleton's text and a user's options to steps. This is where units come in, which resolve.ts knows only by
// their names.
import { type NumberFormatterOptions, skeletonLocale, withNumberingSystem } from './locale.ts';
import { isNamed, resolveSkeleton, type SkeletonSteps } from './resolve.ts';
import { type ReadSkeleton, readSkeleton } from './syntax.ts';
import { unitNaming } from './units.ts';

export function resolveReadSkeleton(read: ReadSkeleton, options: NumberFormatterOptions | undefined): SkeletonSteps {
  const { skeleton, fault } = read;
  const { unit, perUnit, usage } = skeleton;
  const locale = withNumberingSystem(skeletonLocale(options), read);
  if (usage) throw fault('usage', 'usage/ is not supported; convert the value and name its unit', 'unsupported');
  if (perUnit && (!unit || unit.kind === 'currency')) {
    throw fault('perUnit', 'per-measure-unit is supported only after a measure unit', 'unsupported');
  }
  const hasUnitName = isNamed(skeleton) && unit?.kind !== 'currency';
  return resolveSkeleton(skeleton, locale, hasUnitName ? unitNaming(read, locale) : undefined);
}

/** `currency` takes the place of the skeleton's own. */
export function resolveSkeletonText(text: string, options?: NumberFormatterOptions, currency?: string): SkeletonSteps {
  const source = currency ? `${text.replace(/\bcurrency\/\w+/, '')} currency/${currency}` : text;
  return resolveReadSkeleton(readSkeleton(source), options);
}
