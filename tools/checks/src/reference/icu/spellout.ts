// number-pattern/spellout, answered by icu::RuleBasedNumberFormat.
import { type Handle, icu } from './native.ts';
import { numeric } from './values.ts';

interface Options {
  readonly locale?: string;
  readonly ruleSet?: string;
}

export class RuleBasedNumberFormat {
  readonly handle: Handle;

  /** `rules` is a text, or for the factories a value of URBNFRuleSetTag. */
  constructor(rules: string | number, { locale = 'en-US', ruleSet }: Options = {}) {
    this.handle = typeof rules === 'number' ? icu.rulesForKind(rules, locale) : icu.rulesOpen(rules, locale);
    if (ruleSet !== undefined) icu.rulesUseSet(this.handle, ruleSet);
  }

  static spellout = (options?: Options): RuleBasedNumberFormat => new RuleBasedNumberFormat(0, options);
  static ordinal = (options?: Options): RuleBasedNumberFormat => new RuleBasedNumberFormat(1, options);
  static duration = (options?: Options): RuleBasedNumberFormat => new RuleBasedNumberFormat(2, options);
  static numberingSystem = (options?: Options): RuleBasedNumberFormat => new RuleBasedNumberFormat(3, options);

  get ruleSets(): string[] {
    return icu.rulesSetNames(this.handle);
  }

  format(value: unknown): string {
    return icu.format(this.handle, numeric(value));
  }

  parseAt(text: string, index = 0): object {
    const [end, errorIndex, value] = icu.rulesParse(this.handle, text, index);
    return end === index ? { errorIndex: errorIndex < 0 ? index : errorIndex } : { value, end };
  }
}
