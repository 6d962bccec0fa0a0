import { pluralSelector, type Selectable } from '@isoform/plural-rules/internal';
import { createTemplate, type Template } from '../../engine/format.ts';
import { mergeParts } from '../../engine/parts.ts';
import type { Layout, NumberPart } from '../../engine/types.ts';
import { createWriter, type Writer } from '../../engine/write.ts';
import { readAbbreviations } from '../../locale/abbreviations.ts';
import { readAffix, resolveAffix } from '../../locale/affix.ts';
import type { JavaCompactData } from '../locale.ts';

/** How the numbers of one size and one plural form are written. */
export interface Form {
  readonly positive: Template;
  readonly negative: Template;
}

/** How the numbers of one size are written. */
export interface Scale {
  /** The power of ten that a number is divided by. */
  readonly exponent: number;
  /** The form for a quotient, or `undefined` where the locale does not abbreviate it. */
  readonly formOf: (quotient: Selectable) => Form | undefined;
}

/** The scales by a number's count of integer digits. The last one also serves every larger number. */
export type Scales = readonly (Scale | undefined)[];

function readTemplate(subpattern: string, writer: Writer<Layout>): Template {
  const partsOf = (affix: string): NumberPart[] =>
    mergeParts(resolveAffix(readAffix(affix), writer.layout.symbols, () => '')).map(({ type, value }) => ({
      type: type === 'literal' ? 'compact' : type,
      value,
    }));
  const [prefix = '', suffix] = subpattern.split(/0+/);
  // A word can take the place of the digits, as the Italian `mille` does.
  return createTemplate(
    { prefix: partsOf(prefix), suffix: partsOf(suffix ?? ''), hidesNumber: suffix === undefined },
    writer,
  );
}

function readForm(pattern: string, writer: Writer<Layout>): Form | undefined {
  if (pattern === '0') return undefined;
  const [positive = '', negative = `-${positive}`] = pattern.split(';');
  return { positive: readTemplate(positive, writer), negative: readTemplate(negative, writer) };
}

/** `layout` is that of the numbers that are not abbreviated. A quotient is never grouped. */
export function readScales({ patterns, pluralRules }: JavaCompactData, layout: Layout): Scales {
  const writer = createWriter({ ...layout, groupingSize: 0 });
  const select = pluralSelector(pluralRules);
  return readAbbreviations(patterns).map((abbreviation) => {
    if (!abbreviation) return undefined;
    const { exponent, forms, isUniform } = abbreviation;
    // Java selects by plural keyword alone, so a pattern for an exact value is never used.
    const byKeyword = new Map(Object.entries(forms).map(([keyword, pattern]) => [keyword, readForm(pattern, writer)]));
    const other = byKeyword.get('other');
    function formOf(quotient: Selectable): Form | undefined {
      const keyword = isUniform ? 'other' : select(quotient);
      return keyword !== 'other' && byKeyword.has(keyword) ? byKeyword.get(keyword) : other;
    }
    return { exponent, formOf };
  });
}
