// Picks a variant. Each selector ranks the keys that it matches, and at most one pass over the variants finds the best.
import { quote } from '@isoform/support/internal';
import { interned } from '../../steps/operations.ts';
import { type NumberKeys, NumberValue, numberKeysOf } from '../functions/number-value.ts';
import { StringValue } from '../functions/string.ts';
import type { MessageValue } from '../functions/types.ts';
import type { SelectMessage, VariableRef } from '../model/nodes.ts';
import { isNumberLiteral, normalized } from '../model/tokens.ts';
import {
  type Binding,
  type Call,
  declaredValue,
  FAILED_STRING,
  type Place,
  placeOf,
  type Resolved,
  report,
  type Scope,
} from './call.ts';
import { bindingOf } from './options.ts';

const CATEGORIES = ['zero', 'one', 'two', 'few', 'many', 'other'];

/** One selector. Its keys are in NFC. */
interface Column {
  readonly binding: Binding;
  readonly place: Place;
  readonly keys: ReadonlySet<string>;
  readonly numberKeys: NumberKeys;
  readonly hasCategories: boolean;
  /** The keys that a number cannot have. */
  readonly wordKeys: readonly string[];
}

/** A variant's key for each selector, with `undefined` for `*`. */
type Row = readonly (string | undefined)[];

/** The keys that a selector matches. A built-in value has two at most, and a user's function may match any number. */
interface Ranking {
  readonly best: string | undefined;
  readonly second: string | undefined;
  /** The ranks that a user's function gave. */
  readonly ranks: ReadonlyMap<string, number> | undefined;
}

function rankingOf(best?: string, second?: string, ranks?: Ranking['ranks']): Ranking {
  return { best, second, ranks };
}

const NO_MATCH = -1;
/** `*` matches less well than any key. No set has this many members. */
const CATCH_ALL_RANK = 2 ** 29;

function rankOf(key: string | undefined, { best, second, ranks }: Ranking): number {
  if (key === undefined) return CATCH_ALL_RANK;
  if (ranks) return ranks.get(key) ?? NO_MATCH;
  if (best !== undefined && key === best) return 0;
  return second !== undefined && key === second ? 1 : NO_MATCH;
}

function askForKeys(value: MessageValue, keys: ReadonlySet<string>): Ranking {
  const ranks = new Map<string, number>();
  const left = new Set(keys);
  do {
    const key = value.selectKey?.(left) ?? null;
    if (key === null) break;
    if (!keys.has(key) || ranks.has(key)) throw new RangeError('selectKey must return one of its keys, or null');
    ranks.set(key, ranks.size);
    left.delete(key);
  } while (left.size > 0);
  return rankingOf(undefined, undefined, ranks);
}

function reportWordKeys({ place, wordKeys }: Column, call: Call): void {
  const expected = `a number or one of ${CATEGORIES.join(', ')}`;
  for (const key of wordKeys) report(call, place, 'bad-variant-key', `The key ${quote(key)} must be ${expected}`);
}

/** For a value that is neither a built-in string nor a built-in number that can select. */
function rankOther(resolved: Resolved, { place, keys }: Column, call: Call): Ranking {
  const { value } = resolved;
  if (value?.selectKey) return askForKeys(value, keys);
  const problem = value ? 'cannot select; declare it with :string, :number or the like' : 'has no value';
  if (resolved !== FAILED_STRING) report(call, place, 'bad-selector', `${quote(place.source)} ${problem}`);
  return rankingOf();
}

function rankKeys(column: Column, call: Call): Ranking {
  const resolved = declaredValue(column.binding, call);
  const { value } = resolved;
  try {
    if (value instanceof StringValue) return rankingOf(value.selectKey(column.keys) ?? undefined);
    if (!(value instanceof NumberValue && value.canSelect)) return rankOther(resolved, column, call);
    if (column.wordKeys.length > 0) reportWordKeys(column, call);
    return rankingOf(value.exactKey(column.numberKeys), column.hasCategories ? value.category() : undefined);
  } catch (thrown) {
    report(call, column.place, 'bad-selector', `${quote(column.place.source)} failed to select; see the cause`, thrown);
    return rankingOf();
  }
}

function matches(row: Row, rankings: readonly Ranking[]): boolean {
  for (let index = 0; index < row.length; index++) {
    if (rankOf(row[index], rankings[index] as Ranking) === NO_MATCH) return false;
  }
  return true;
}

/** A built-in value prefers a number to a word, and both to `*`. It matches no two keys of one kind. */
function kindOf(key: string | undefined): number {
  if (key === undefined) return 2;
  return CATEGORIES.includes(key) ? 1 : 0;
}

/** The indexes of the variants, in the order in which built-in values prefer them. */
function usualOrder(rows: readonly Row[]): number[] {
  const kinds = rows.map((row) => row.map(kindOf).join(''));
  return rows.map((_, index) => index).sort((a, b) => compareTexts(kinds[a] as string, kinds[b] as string));
}

const compareTexts = (a: string, b: string): number => Number(a > b) - Number(a < b);

/** The first selector for which two matching variants have different keys decides between them. */
function isBetter(row: Row, best: Row, rankings: readonly Ranking[]): boolean {
  let index = 0;
  while (index < row.length - 1 && row[index] === best[index]) index++;
  const ranking = rankings[index] as Ranking;
  return rankOf(row[index], ranking) < rankOf(best[index], ranking);
}

function columnOf(selector: VariableRef, cells: Row, scope: Scope): Column {
  const keys = new Set(cells.filter((key) => key !== undefined));
  const others = [...keys].filter((key) => !CATEGORIES.includes(key));
  return {
    binding: bindingOf(selector, scope) as Binding,
    place: placeOf(`$${selector.name}`, selector, scope),
    keys,
    numberKeys: numberKeysOf(others),
    hasCategories: others.length < keys.size,
    wordKeys: others.filter((key) => !isNumberLiteral(key)),
  };
}

/** Makes the function that gives the index of the best variant of a valid message. */
export function resolveSelection({ selectors, variants }: SelectMessage, scope: Scope): (call: Call) => number {
  const rows = variants.map(({ keys }) =>
    keys.map((key) => (key.type === '*' ? undefined : interned(normalized(key.value)))),
  );
  const columns = selectors.map((selector, index) =>
    columnOf(
      selector,
      rows.map((row) => row[index]),
      scope,
    ),
  );
  const order = usualOrder(rows);
  return (call) => {
    const rankings: Ranking[] = Array(columns.length);
    let hasOwnRanks = false;
    for (let index = 0; index < columns.length; index++) {
      const ranking = rankKeys(columns[index] as Column, call);
      rankings[index] = ranking;
      hasOwnRanks ||= ranking.ranks !== undefined;
    }
    let best = -1;
    for (const index of order) {
      const row = rows[index] as Row;
      if (!matches(row, rankings)) continue;
      if (!hasOwnRanks) return index;
      if (best < 0 || isBetter(row, rows[best] as Row, rankings)) best = index;
    }
    return best;
  };
}
