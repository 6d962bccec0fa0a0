// Where Java's half modes differ from ICU's: a double is rounded on its shortest digits, but where these end in a tie,
// its exact binary value settles it.
import { type AnyRoundingMode, readExact, type Scaled, stripZeros, toScaled } from '@isoform/decimal-core/internal';
import { roundDouble, roundTo } from '../engine/round.ts';

const LONG_LIMIT = 2 ** 63;

/** Rounds any double to `places` in a half mode. */
export function roundHalfAsJava(value: number, places: number, mode: AnyRoundingMode): Scaled {
  if (!Number.isFinite(value)) return { units: value, scale: 0 };
  // Java takes the digits of a whole double by another route, which sends every tie away from zero.
  if (Number.isInteger(value) && Math.abs(value) < LONG_LIMIT) {
    return roundTo({ units: value, scale: 0 }, places, 'halfExpand');
  }
  const rounded = roundDouble(value, places, mode);
  if (rounded !== undefined) return { units: rounded, scale: places };
  const digits = stripZeros(toScaled(value), -Infinity);
  const isTie = digits.scale === places + 1 && `${digits.units}`.endsWith('5');
  return roundTo(isTie ? readExact(value) : digits, places, mode);
}
