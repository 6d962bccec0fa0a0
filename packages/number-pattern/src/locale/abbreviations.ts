// CLDR's compact patterns (UTS #35, part 3, 2.4.1), as skeletons and Java's CompactNumberFormat both read them.

/** Texts by plural keyword or exact value. One that equals `other` is left out. */
export interface PluralForms {
  readonly other: string;
  readonly [keyword: string]: string;
}

/** Patterns such as `00K` by the number's power of ten. The pattern `0` leaves a number as it is. */
export type CompactPatterns = Readonly<Record<number, PluralForms>>;

/** How numbers of one size are abbreviated: `00K` divides by 10^3. */
export interface Abbreviation {
  readonly exponent: number;
  readonly forms: PluralForms;
  /** Whether `other` is the only form. */
  readonly isUniform: boolean;
}

/** The abbreviations by a number's count of integer digits. The last one also serves every larger number. */
export function readAbbreviations(patterns: CompactPatterns): (Abbreviation | undefined)[] {
  const byPoint: (Abbreviation | undefined)[] = [];
  for (const [magnitude, forms] of Object.entries(patterns)) {
    const abbreviating = [forms.other, ...Object.values(forms)].find((pattern) => pattern !== '0');
    const zeros = /0+/.exec(abbreviating ?? '')?.[0].length ?? 1;
    const point = Number(magnitude) + 1;
    const isUniform = Object.keys(forms).length === 1;
    byPoint[point] = abbreviating ? { exponent: point - zeros, forms, isUniform } : undefined;
  }
  return byPoint;
}

/** The entry of such a list for a number with `point` integer digits. */
export function atPoint<Entry>(byPoint: readonly (Entry | undefined)[], point: number): Entry | undefined {
  return point > 0 ? byPoint[Math.min(point, byPoint.length - 1)] : undefined;
}
