// ICU's time zone letters (UTS #35, part 4, "Date Field Symbol Table").
import { syntaxError } from '@isoform/support/internal';
import type { Context } from '../context.ts';
import type { Field } from '../fields.ts';
import { ANY_OFFSET, gmtOffset, isoOffset, readOffset } from '../offsets.ts';
import type { Pattern, Run } from '../pattern.ts';
import { isUtc } from '../time-zone.ts';
import { hostNamer, zoneNameField } from '../zone-fields.ts';

/** A width that the table does not list prints nothing, as in ICU. */
export function zoneField({ letter, count, offset }: Run, context: Context, { source }: Pattern): Field | string {
  const { zone, dates } = context;
  const isLong = count > 3;
  const read: Field['read'] = (scanner) => readOffset(scanner, context, ANY_OFFSET, true);
  const gmt: Field = { format: (moment) => gmtOffset(moment.offset, context, isLong), read };
  const iso = (width: number, hasZ?: boolean): Field => ({
    format({ offset }) {
      const text = isoOffset(offset, Math.min(width, 2), width > 3 ? 3 : 2, width % 2 && width > 1 ? ':' : '');
      return hasZ && !/[1-9]/.test(text) ? 'Z' : text;
    },
    read,
  });

  if (letter === 'Z') return count === 5 ? iso(5, true) : isLong ? gmt : iso(4);
  if (letter === 'X' || letter === 'x') return count > 5 ? '' : iso(count, letter === 'X');
  if (letter === 'V') {
    if (count === 2) return zoneNameField(context, () => zone.id, read);
    throw syntaxError('Only VV is supported of the V fields; use it, or vvvv', source, offset, 'unsupported');
  }
  if (letter !== 'z' && count !== 1 && count !== 4) return '';
  if (letter === 'O') return gmt;
  const width = isLong ? 'long' : 'short';
  if (zone.isNamed) return zoneNameField(context, hostNamer(context, letter === 'z' ? width : `${width}Generic`), read);
  const utcName = letter === 'z' && isUtc(zone.id) && dates.utc[width];
  return utcName ? zoneNameField(context, () => utcName, read) : gmt;
}
