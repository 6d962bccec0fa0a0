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
}

/** The abbreviations by a number's count of integer digits. The last one also serves every larger number. */
export function readAbbreviations(patterns: CompactPatterns): (Abbreviation | undefined)[] {
  const byPoint: (Abbreviation | undefined)[] = [];
  for (const [magnitude, forms] of Object.entries(patterns)) {
    const zeros = /0+/.exec(forms.other)?.[0].length ?? 1;
    const abbreviates = Object.values(forms).some((pattern) => pattern !== '0');
    byPoint[+magnitude + 1] = abbreviates ? { exponent: +magnitude + 1 - zeros, forms } : undefined;
  }
  return byPoint;
}
