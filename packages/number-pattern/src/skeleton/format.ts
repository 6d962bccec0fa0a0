// From a skeleton's text and a user's options to steps. This is where units come in, which resolve.ts knows only by
// their names.
import { type NumberFormatterOptions, skeletonLocale, withNumberingSystem } from './locale.ts';
import { isNamed, resolveSkeleton, type SkeletonSteps } from './resolve.ts';
import { type ReadSkeleton, readSkeleton } from './syntax.ts';
import { resolveUnits } from './units/resolve.ts';

export function resolveReadSkeleton(read: ReadSkeleton, options: NumberFormatterOptions | undefined): SkeletonSteps {
  const { skeleton, fault } = read;
  const { unit, perUnit, usage } = skeleton;
  const locale = withNumberingSystem(skeletonLocale(options), read);
  const isCurrency = unit?.kind === 'currency';
  if (usage && unit?.kind !== 'measure')
    throw fault('usage', 'A usage needs the unit of the value, such as unit/meter');
  if (perUnit && isCurrency)
    throw fault('perUnit', 'A currency cannot be divided by a unit; write the unit in the message');
  if (perUnit && unit?.kind === 'measure' && unit.type === undefined) {
    throw fault('perUnit', 'per-measure-unit cannot follow unit/; write one stem, such as unit/meter-per-hour');
  }
  return perUnit || (isNamed(skeleton) && !isCurrency) ? resolveUnits(read, locale) : resolveSkeleton(skeleton, locale);
}

/** `currency` takes the place of the skeleton's own. */
export function resolveSkeletonText(text: string, options?: NumberFormatterOptions, currency?: string): SkeletonSteps {
  const source = currency ? `${text.replace(/\bcurrency\/\w+/, '')} currency/${currency}` : text;
  return resolveReadSkeleton(readSkeleton(source), options);
}
