/** A locale's symbols and patterns in one numbering system (UTS #35, part 3). */
export interface Numbers {
  readonly numberingSystem: string;
  /** The ten digits, from zero up. Absent for ASCII digits. */
  readonly digits?: string;
  readonly decimal: string;
  readonly group: string;
  readonly currencyDecimal?: string;
  readonly currencyGroup?: string;
  readonly minusSign: string;
  readonly plusSign: string;
  readonly percentSign: string;
  readonly perMille: string;
  readonly approximatelySign: string;
  readonly exponential: string;
  readonly infinity: string;
  readonly nan: string;
  /** Absent where it is `;`. */
  readonly list?: string;
  readonly minimumGroupingDigits: number;
  readonly patterns: Readonly<
    Record<'decimal' | 'percent' | 'scientific' | 'currency' | 'accounting' | 'range', string>
  >;
}

/** `latn` in full, and for every other numeric system what it changes in `latn`. */
export interface NumberingSystems {
  readonly latn: Numbers;
  readonly [name: string]: Partial<Numbers>;
}
