// The host tells a zone's offset or name only for one instant at a time, and slowly. Such a value changes seldom, so
// time is cut into cells, and each cell is surveyed once.
import { MAX_TIME } from '../calendar/calendar.ts';

/**
 * Four days. A value that is the same at both ends of a cell holds throughout it, because no zone has ever gone back
 * to an offset or a name as quickly: the record is just under seven days. The reference check holds ICU's data to that.
 */
export const CELL = 345_600_000;
/** Cells are kept in pages of 2^8, nearly three years, because an array is quicker to read than a map. */
const PAGE_BITS = 8;
/** About 360 years. */
const MAX_PAGES = 128;

/** A cell in which the value changes: `before` holds until `at`, and `after` describes the rest. */
interface Change<Value> {
  readonly before: Value;
  readonly at: number;
  readonly after: Value | Change<Value>;
}

/** A faster `valueAt`, for a value that never returns to what it was within a `CELL`. */
export function bySpans<Value extends number | string>(valueAt: (time: number) => Value): (time: number) => Value {
  const pages = new Map<number, (Value | Change<Value>)[]>();
  const ask = (time: number): Value => valueAt(Math.max(-MAX_TIME, Math.min(time, MAX_TIME)));

  function survey(start: number, end: number): Value | Change<Value> {
    const before = ask(start);
    if (ask(end) === before) return before;
    let same = start;
    let changed = end;
    while (changed - same > 1) {
      const middle = same + Math.floor((changed - same) / 2);
      if (ask(middle) === before) same = middle;
      else changed = middle;
    }
    return { before, at: changed, after: survey(changed, end) };
  }

  return (time) => {
    const index = Math.floor(time / CELL);
    let page = pages.get(index >> PAGE_BITS);
    if (!page) {
      if (pages.size === MAX_PAGES) pages.clear();
      page = [];
      pages.set(index >> PAGE_BITS, page);
    }
    const slot = index & ((1 << PAGE_BITS) - 1);
    page[slot] ??= survey(index * CELL, (index + 1) * CELL);
    let cell = page[slot] as Value | Change<Value>;
    while (typeof cell === 'object') cell = time < cell.at ? cell.before : cell.after;
    return cell;
  };
}
