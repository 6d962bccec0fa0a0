import { isRecord } from '@isoform/cases/question';
import type { Ask, KnownDifference } from '../known-difference.ts';

/** A plural whose branch `other` is nothing but its number with a skeleton of fixed digits. */
const SKELETON_PLURAL = /^(\{n, plural, .* other \{)\{n, number, ::(\.0*)\}\}\}$/;
const DATE_TIME_PATTERN = /^(.*)\{0,dtf_\w+,(.*M{3}.*)\}$/;

export const differences: KnownDifference[] = [
  {
    reason: 'ICU prints the quoting of a stand-alone choice as it is written',
    topics: /^choice-icu/,
    // Within a message ICU undoes the quoting, and a missing argument prints as it is written.
    async predict({ call, reference }, ask) {
      if (call[0] !== 'format' || typeof reference !== 'string' || !reference.includes("'")) return undefined;
      const inMessage = (text: string): ReturnType<Ask> =>
        ask({
          from: 'message-format',
          make: ['MessageFormat', `{value,choice,0#${text}}`],
          call: ['format', [{ value: 0 }]],
        });
      // A message must close a quote that a choice may leave open.
      const asItIs = await inMessage(reference);
      const named = typeof asItIs === 'string' ? asItIs : await inMessage(`${reference}'`);
      return typeof named === 'string' ? named.replaceAll('{n}', '{n,choice,0#a|1#b}') : undefined;
    },
  },
  {
    reason: "ICU's plural ignores a skeleton when it selects",
    topics: /^message-skeleton/,
    // It does heed a pattern of the same digits.
    async predict({ from, make, call }, ask) {
      const [, head, digits] = SKELETON_PLURAL.exec(String(make?.[1])) ?? [];
      if (!make || digits === undefined) return undefined;
      const asPattern = `${head}other{n,number,0${digits === '.' ? '' : digits}}}}`;
      const branch = await ask({ from, make: ['MessageFormat', asPattern, make[2] ?? {}], call });
      if (!String(branch).startsWith('other')) return branch;
      return ask({ from, make: ['MessageFormat', `{n, number, ::${digits}}`, make[2] ?? {}], call });
    },
  },
  {
    reason: "Java prints a dtf_ pattern in the JVM's default locale, though it documents the message's",
    topics: /^message-java-time/,
    async predict({ make, call }, ask) {
      const [, before, pattern] = DATE_TIME_PATTERN.exec(String(make?.[1])) ?? [];
      const [args] = call[1] ?? [];
      if (pattern === undefined || !Array.isArray(args) || !isRecord(make?.[2])) return undefined;
      const formatter = ['DateTimeFormatter.ofPattern', pattern, make[2]] as const;
      const text = await ask({ from: 'date-pattern/java', make: formatter, call: ['format', args] });
      return typeof text === 'string' ? before + text : undefined;
    },
  },
];
