import { Random } from '@isoform/cases/random';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { HOUR, MAX_TIME, MINUTE, SECOND } from '../src/calendar/calendar.ts';
import { bySpans, CELL } from '../src/zone/spans.ts';
import { isUtc, timeZoneOf } from '../src/zone/time-zone.ts';

const coded = (code, more = {}) => expect.objectContaining({ code, ...more });

afterEach(() => {
  vi.unstubAllGlobals();
  vi.unstubAllEnvs();
});

describe('IDs', () => {
  test.each([
    [undefined, 0],
    ['Z', 0],
    ['UT', 0],
    ['GMT', 0],
    ['Etc/UTC', 0],
    ['-00:00', 0],
    ['+7', 7 * HOUR],
    ['UTC+7', 7 * HOUR],
    ['UT-11', -11 * HOUR],
    ['GMT+0530', 5 * HOUR + 30 * MINUTE],
    ['GMT-23:59', -23 * HOUR - 59 * MINUTE],
    ['+01:02:03', HOUR + 2 * MINUTE + 3 * SECOND],
    ['+010203', HOUR + 2 * MINUTE + 3 * SECOND],
  ])('%s is fixed, and needs no Intl', (id, offset) => {
    vi.stubGlobal('Intl', undefined);
    expect(timeZoneOf(id).offsetAt(0)).toBe(offset);
  });

  test.each(['Nowhere/Land', '', 'GMT+24', 'UTC+01:60', 'xGMT+1', 'GMT+1x', 'Zx', 'xZ'])('%j is unknown', (id) => {
    expect(() => timeZoneOf(id)).toThrow(coded('invalid-option', { message: expect.stringContaining(`"${id}"`) }));
  });

  test('an ID is a string', () => expect(() => timeZoneOf(5)).toThrow(coded('invalid-type')));

  test('UTC has three names', () => {
    expect(['UTC', 'Etc/UTC', 'Z', 'GMT', 'UTC+1', 'Asia/Z'].filter(isUtc)).toEqual(['UTC', 'Etc/UTC', 'Z']);
  });

  test.each([undefined, {}])('a named zone is refused where Intl is %j', (intl) => {
    vi.stubGlobal('Intl', intl);
    expect(() => timeZoneOf('Asia/Seoul')).toThrow(coded('unsupported', { message: expect.stringContaining('Intl') }));
  });

  test('formatters share a named zone, until many others have been asked for', () => {
    const zone = timeZoneOf('Europe/Paris');
    expect(timeZoneOf('Europe/Paris')).toBe(zone);
    for (const id of Intl.supportedValuesOf('timeZone').slice(0, 40)) timeZoneOf(id);
    expect(timeZoneOf('Europe/Paris')).not.toBe(zone);
  });
});

describe('local', () => {
  const hostIn = (timeZone) => ({
    DateTimeFormat: class extends Intl.DateTimeFormat {
      resolvedOptions = () => ({ timeZone });
    },
  });

  test('is the zone that the host names', () => {
    vi.stubGlobal('Intl', hostIn('Asia/Tokyo'));
    expect(timeZoneOf('local')).toMatchObject({ id: 'Asia/Tokyo', isNamed: true });
  });

  test.each([undefined, hostIn(undefined), hostIn('Etc/Unknown')])(
    'has the offsets of Date where it names none',
    (intl) => {
      vi.stubGlobal('Intl', intl);
      // Madras was 5:21:10 ahead, which only the clock shows to the second.
      const offset = 321 * MINUTE + 10_000;
      vi.spyOn(Date.prototype, 'getTimezoneOffset').mockReturnValue(-321);
      vi.spyOn(Date.prototype, 'getMinutes').mockReturnValue(21);
      vi.spyOn(Date.prototype, 'getSeconds').mockReturnValue(10);
      const zone = timeZoneOf('local');
      expect([zone.id, zone.offsetAt(0)]).toEqual(['local', offset]);
      vi.restoreAllMocks();
    },
  );
});

describe('offsets', () => {
  test.each([
    // Boa Vista kept summer time for a week, and Morocco leaves it for a month each year.
    ['America/Boa_Vista', '2000-10-08T04:00Z', -4, -3],
    ['America/Boa_Vista', '2000-10-15T03:00Z', -3, -4],
    ['Africa/Casablanca', '2019-05-05T02:00Z', 1, 0],
    ['Pacific/Apia', '2011-12-30T10:00Z', -10, 14],
    ['Africa/Monrovia', '1972-01-07T00:44:30Z', -44.5 / 60, 0],
  ])('%s changes at %s', (id, instant, before, after) => {
    const { offsetAt } = timeZoneOf(id);
    const time = Date.parse(instant);
    expect([offsetAt(time - 1), offsetAt(time)]).toEqual([Math.round(before * HOUR), after * HOUR]);
  });

  test('reach both ends of time', () => {
    const { offsetAt } = timeZoneOf('Asia/Tokyo');
    expect([offsetAt(-MAX_TIME - HOUR), offsetAt(MAX_TIME)]).toEqual([33_539_000, 9 * HOUR]);
  });
});

describe('spans', () => {
  test('give what the source gives, however many changes a cell has', () => {
    const random = new Random(3);
    const changes = random.list(60, 60, () => random.integer(-20 * CELL, 20 * CELL)).concat(0, CELL, CELL + 1);
    const valueAt = (time) => changes.filter((change) => change <= time).length;
    const times = changes.flatMap((change) => [change - 1, change, change + 1, change + 256 * CELL]);
    expect(times.map(bySpans(valueAt))).toEqual(times.map(valueAt));
  });

  test('ask the source only for the ends of a cell without a change, and only once', () => {
    const source = vi.fn(() => 'same');
    const valueAt = bySpans(source);
    for (const time of [5, 0, CELL - 1]) valueAt(time);
    expect(source.mock.calls).toEqual([[0], [CELL]]);
  });

  test('are forgotten rather than kept without bound', () => {
    const source = vi.fn(() => 0);
    const valueAt = bySpans(source);
    const asksAgainAfter = (pages) => {
      for (let page = 0; page < pages; page++) valueAt(page * 256 * CELL);
      source.mockClear();
      valueAt(0);
      return source.mock.calls.length > 0;
    };
    expect([asksAgainAfter(128), asksAgainAfter(129)]).toEqual([false, true]);
  });
});
