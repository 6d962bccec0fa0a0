// Texts to parse. A phrase is a random walk through the rules, so it is often a number's words and otherwise a near miss.
import type { Random } from '../../random.ts';

interface Rule {
  /** 0 for a special rule. */
  readonly base: number;
  readonly isSpecial: boolean;
  readonly body: string;
}

type Sets = ReadonlyMap<string, readonly Rule[]>;

const MAX_DEPTH = 12;

function setsOf(rules: string): Sets {
  const sets = new Map<string, Rule[]>();
  let current: Rule[] = [];
  for (const text of rules.split(';')) {
    const [, name, descriptor, body = ''] = /^\s*(?:(%[^:]*):\s*)?(?:([^:]*):\s*)?'?(.*)$/s.exec(text) ?? [];
    if (name) {
      current = [];
      sets.set(name, current);
    }
    const isSpecial = /[a-z]/.test(descriptor ?? '');
    const base = descriptor ? Number.parseInt(descriptor.replaceAll(',', ''), 10) : (current.at(-1)?.base ?? -1) + 1;
    if (descriptor || body) current.push({ base: isSpecial ? 0 : base, isSpecial, body });
  }
  return sets;
}

function walk(random: Random, sets: Sets, name: string, limit: number, depth: number): string {
  const mayBeSpecial = depth === 0 && random.chance(0.3);
  const rules = sets.get(name)?.filter(({ base, isSpecial }) => base < limit && isSpecial === mayBeSpecial) ?? [];
  if (rules.length === 0 || depth > MAX_DEPTH) return '';
  const { base, isSpecial, body } = random.pick(rules);
  // The digits of a fraction are those that have words of their own.
  const digitCount = sets.get(name)?.find((rule) => !rule.isSpecial && /[<>]|=[#0]/.test(rule.body))?.base ?? 10;
  const divisor = isSpecial ? Math.min(digitCount, 10) : 10 ** (`${base}`.length - 1);
  return body
    .replace(/\[([^|\]]*)\|?([^\]]*)\]/, (_, optional, otherwise) => (random.chance(0.7) ? optional : otherwise))
    .replace(/\$\(.*\)\$/, (plural) => random.pick(plural.match(/(?<=\{)[^}]*/g) ?? ['']))
    .replace(/>>>|([<>=])(.*?)\1<?/g, (_, token, target = '') => {
      if (/^[#0]/.test(target)) return random.digits(random.integer(1, 4));
      return walk(random, sets, target || name, token === '=' ? limit : divisor, depth + 1);
    });
}

export function phrase(random: Random, rules: string, ruleSet: string): string {
  const words = walk(random, setsOf(rules), ruleSet, random.pick([100, 1e4, 1e4, 1e7, 1e13]), 0);
  if (random.chance(0.1)) return words.slice(0, random.integer(0, words.length));
  // ICU takes all spaces after a fraction's digits, and its answer does not tell whether a rule ended in one of them.
  return words + random.pick(['', '', '', '.', words.endsWith(' ') ? 'things' : ' things']);
}
