import {
  calendarDate,
  codedDate,
  javaOffset,
  localOffset,
  padded,
  utcOffset,
  zoneLoader,
} from '@isoform/message-format/runtime';
import { afterEach, expect, test, vi } from 'vitest';
import { saying } from '../helpers.ts';

const [HOUR, DAY] = [3_600_000, 86_400_000];

afterEach(() => vi.restoreAllMocks());

// The dates are those of JDK 25.
test.each([
  [0, 'AD 1970-1-1 4'],
  [-1, 'AD 1969-12-31 3'],
  [-5, 'AD 1969-12-27 6'],
  [11_016, 'AD 2000-2-29 2'],
  [200_000, 'AD 2517-8-1 7'],
  [-141_427, 'AD 1582-10-15 5'],
  [-141_428, 'AD 1582-10-4 4'],
  [-719_164, 'AD 1-1-1 6'],
  [-719_165, 'BC 1-12-31 5'],
  [-800_000, 'BC 222-9-8 6'],
])('day %i is %s', (days, text) => {
  const { era, year, month, day, weekday } = calendarDate(days);
  expect(`${['BC', 'AD'][era]} ${year}-${month}-${day} ${weekday}`).toBe(text);
});

const clock = (offsetAt) =>
  codedDate(offsetAt, (days, ...time) => `${days} ${time.map((n) => padded(n, 2)).join(':')}`);

test.each([
  [new Date('1970-01-03T19:08:56.999Z'), 0, '2 19:08:56'],
  [new Date('1970-01-03T19:08:56Z'), 5.5 * HOUR, '3 00:38:56'],
  [-0.5, 0, '-1 23:59:59'],
  [8.64e15, 0, '100000000 00:00:00'],
])('%o at the offset %i shows %s', (time, offset, text) => {
  expect(clock(() => offset).format(time, 'd')).toBe(text);
});

test.each([8.64e15 + 1, -8.64e15 - 1, NaN])('%d is no date', (time) => {
  expect(() => clock(utcOffset).format(time, 'd')).toThrow(saying('invalid-value', 'within ±8.64e15 ms of 1970'));
});

test.each([0, 5.75 * HOUR, -3.5 * HOUR, -17_762_000])(
  "the viewer's offset of %i ms is read from the clock",
  (offset) => {
    const time = Date.UTC(1880, 0, 1, 12, 40, 30);
    const shown = new Date(time + offset);
    vi.spyOn(Date.prototype, 'getTimezoneOffset').mockReturnValue(-Math.trunc(offset / 60_000));
    vi.spyOn(Date.prototype, 'getMinutes').mockReturnValue(shown.getUTCMinutes());
    vi.spyOn(Date.prototype, 'getSeconds').mockReturnValue(shown.getUTCSeconds());
    expect(localOffset(time)).toBe(offset);
  },
);

test('before 1900, Java takes the present standard offset', () => {
  const withSummers = (time) => (time < 0 ? 1 : new Date(time).getUTCMonth() === 6 ? 2 * HOUR : HOUR);
  const start = Date.UTC(1900, 0, 1);
  expect([start - DAY, start - 1, start].map(javaOffset(withSummers))).toEqual([HOUR, HOUR, 1]);
});

test("the code for zones is loaded only for one that is neither UTC nor the viewer's", async () => {
  const loadZones = vi.fn(() => ({ timeZoneOf: (id) => ({ offsetAt: () => id }) }));
  const load = zoneLoader(loadZones);
  expect(await Promise.all([undefined, 'UTC', 'local'].map(load))).toEqual([utcOffset, utcOffset, localOffset]);
  expect([utcOffset(5), loadZones.mock.calls]).toEqual([0, []]);
  expect((await load('Asia/Tokyo'))(0)).toBe('Asia/Tokyo');
});
