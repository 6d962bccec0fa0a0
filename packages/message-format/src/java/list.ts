import { localePart, rangeError, syntaxError } from '@isoform/support/internal';
import { javaDefaultNumber } from '../formats/default-number.ts';
import { EN_US_CORE, type ListPatterns, type ListType } from '../formats/locale.ts';
import type { FormatSettings, ValueFormat } from '../formats/value-format.ts';
import { orBoolean, wrongArgument } from '../formats/values.ts';
import { type PlainFormat, printPlain } from '../steps/operations.ts';
import { javaKeyword } from './words.ts';

const TYPES: readonly ListType[] = ['standard', 'or', 'unit'];

function englishPatterns(type: ListType): ListPatterns {
  const word = { standard: 'and ', or: 'or ', unit: '' }[type];
  const end = `{0}, ${word}{1}`;
  return {
    start: '{0}, {1}',
    middle: '{0}, {1}',
    end,
    two: word ? `{0} ${word}{1}` : end,
    three: `{0}, {1}, ${word}{2}`,
  };
}

function typeOf(style: string): ListType {
  const word = javaKeyword(style);
  if (word === '') return 'standard';
  if (word === 'or' || word === 'unit') return word;
  throw syntaxError('Expected the style or, unit, or none', style, 0);
}

function fill(pattern: string, ...items: string[]): string {
  return pattern.replace(/\{(\d)\}/g, (_, index: string) => items[Number(index)] as string);
}

/** UTS #35, part 2, "List Patterns": each pattern takes an item and the rest of the list. */
function joinItems(items: readonly string[], { start, middle, end, two, three }: ListPatterns): string {
  const [first = '', ...rest] = items;
  if (items.length === 1) return first;
  if (items.length <= 3) return fill(items.length === 2 ? two : three, ...items);
  // A pattern that was filled with the whole rest would copy it once for each item.
  const [beforeRest = '', afterRest = ''] = middle.split('{1}');
  const last = rest.splice(-2);
  const opening = rest.map((item) => fill(beforeRest, item)).join('');
  return fill(start, first, opening + fill(end, ...last) + afterRest.repeat(rest.length));
}

/** Java's `{0,list}`. Each item prints as a bare `{0}` does, by `items`, which by default takes numbers and booleans. */
export function javaList({ style = '', locale }: FormatSettings, items?: PlainFormat): ValueFormat {
  const patternsOf = (type: ListType): ListPatterns =>
    locale ? localePart(locale, 'jdkLists')[type] : englishPatterns(type);
  const own = patternsOf(typeOf(style));
  const itemFormat = items ?? { numbers: javaDefaultNumber(locale ?? EN_US_CORE), objects: orBoolean() };
  return {
    isValueFormat: true,
    format(value, name) {
      if (!Array.isArray(value)) throw wrongArgument(name, 'an array', value);
      if (value.length === 0) throw rangeError(`The list {${name}} is empty; choose another message for that`);
      const texts = Array.from(value, (item, index) => {
        if (item === undefined) throw wrongArgument(`${name}[${index}]`, 'a value', item);
        return printPlain(`${name}[${index}]`, item, itemFormat, undefined);
      });
      return joinItems(texts, own);
    },
    // Java has kept only the patterns, and so takes the first of the locale's types that has them.
    describe() {
      const isOwn = (patterns: ListPatterns): boolean =>
        Object.entries(patterns).every(([place, pattern]) => own[place as keyof ListPatterns] === pattern);
      const type = TYPES.find((each) => isOwn(patternsOf(each)));
      return type === 'standard' ? 'list' : `list,${type}`;
    },
  };
}
