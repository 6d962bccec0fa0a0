/** A locale's rules for `RuleBasedNumberFormat`, in ICU's syntax. A language without its own has root's, which print digits. */
export interface Spellout {
  /** Numbers in words. */
  readonly spellout: string;
  /** Ordinals in digits, such as `21st`. */
  readonly ordinal: string;
  /** Durations in seconds. */
  readonly duration: string;
  /** Traditional numerals, such as Roman ones. */
  readonly numberingSystem: string;
}
