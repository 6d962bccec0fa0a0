// Finds the locale's pattern that is nearest to a skeleton.
import { STYLES } from '../../locale/locale.ts';
import type { DatePatterns } from '../../locale/types.ts';
import {
  completed,
  FIELDS,
  type Form,
  fieldsIn,
  placeOf,
  type Skeleton,
  type SkeletonField,
  skeletonSyntax,
  widthOf,
} from './syntax.ts';

export interface Candidate {
  readonly pattern: string;
  readonly skeleton: Skeleton;
  /** Whether the locale lists the pattern for this skeleton. If not, the skeleton was read off the pattern. */
  readonly isListed: boolean;
}

export interface Match extends Candidate {
  /** The fields that were wanted, and that the pattern lacks. */
  readonly missing: readonly SkeletonField[];
}

/** Each field alone is a pattern, so that any skeleton can be put together. */
const LONE_FIELDS = 'GyQMwWEDFdaHmsSv';

// Any difference of form weighs less than a missing field, and that less than a field that was not asked for.
const MISSING_FIELD = 0x1000;
const EXTRA_FIELD = 0x10000;

const keyOf = (skeleton: Skeleton, detailOf: (form: Form) => number): string =>
  fieldsIn(skeleton)
    .map((field) => `${skeleton[field]?.letter}${detailOf(skeleton[field] as Form)}`)
    .join('');

/** All that can match, in the order in which ICU settles a tie. `stylePatterns` serve where no skeleton is nearer. */
function candidatesAmong(
  { skeletons = {}, ownSkeletons = [] }: DatePatterns,
  stylePatterns: readonly string[],
): Candidate[] {
  const byForms = new Map<string, Candidate>();
  const add = (candidate: Candidate): unknown =>
    byForms.set(
      keyOf(candidate.skeleton, (form) => form.count),
      candidate,
    );

  // Of two unlisted patterns that differ only in the padding of numbers, the first is enough.
  const widthKeys = new Set<string>();
  for (const pattern of [...LONE_FIELDS, ...stylePatterns]) {
    const skeleton = completed(skeletonSyntax(pattern));
    const key = keyOf(skeleton, widthOf);
    if (!widthKeys.has(key)) add({ pattern, skeleton, isListed: false });
    widthKeys.add(key);
  }
  for (const source of new Set([...ownSkeletons, ...Object.keys(skeletons).sort()])) {
    add({ pattern: skeletons[source] as string, skeleton: completed(skeletonSyntax(source)), isListed: true });
  }
  // The index keeps the order on an engine whose sort is not stable.
  return [...byForms]
    .map(([key, candidate], index) => ({ candidate, initial: key.charCodeAt(0), index }))
    .sort((a, b) => a.initial - b.initial || a.index - b.index)
    .map(({ candidate }) => candidate);
}

/** Reading a locale's seventy patterns is most of the work of a skeleton, so it is done once while the locale lives. */
const candidatesWithStyles = new WeakMap<DatePatterns, readonly Candidate[]>();

export function candidatesOf(patterns: DatePatterns, usesStyles: boolean): readonly Candidate[] {
  if (!usesStyles) return candidatesAmong(patterns, []);
  let candidates = candidatesWithStyles.get(patterns);
  if (!candidates) {
    const styles = [patterns.timeFormats, patterns.dateFormats].flatMap((formats) =>
      STYLES.map((style) => formats[style]),
    );
    candidates = candidatesAmong(patterns, styles);
    candidatesWithStyles.set(patterns, candidates);
  }
  return candidates;
}

function distance(wanted: Form | undefined, offered: Form | undefined): number {
  if (wanted && offered) return Math.abs(placeOf(wanted) - placeOf(offered));
  if (offered) return EXTRA_FIELD;
  return wanted ? MISSING_FIELD : 0;
}

/** Rises with the smallness of the fields. */
const smallness = (fields: readonly SkeletonField[]): number =>
  fields.reduce((sum, field) => sum + 2 ** FIELDS.indexOf(field), 0);

/** The best match for some `fields` of a skeleton. Of two that are as near, it is the one that lacks the smaller fields. */
export function bestMatch(candidates: readonly Candidate[], wanted: Skeleton, fields: readonly SkeletonField[]): Match {
  let best: Match | undefined;
  let least = Infinity;
  for (const candidate of candidates) {
    const { skeleton } = candidate;
    let total = 0;
    for (const field of FIELDS) total += distance(fields.includes(field) ? wanted[field] : undefined, skeleton[field]);
    if (total > least) continue;
    const missing = fields.filter((field) => !skeleton[field]);
    if (!best || total < least || smallness(missing) > smallness(best.missing)) best = { ...candidate, missing };
    least = total;
  }
  return best as Match;
}
