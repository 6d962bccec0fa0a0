// The expected texts are the JDK's.
import { DateFormat, DateTimeFormatter } from '@isoform/date-pattern/java';
import { loadLocale } from '@isoform/locale-data';
import { describe, expect, test } from 'vitest';

const english = await loadLocale('en-US');

describe('with the JDK’s names', () => {
  test.each([
    ['en-US', 25, 'America/New_York', '2024-01-01', 'EST|Eastern Standard Time'],
    ['en-US', 25, 'America/New_York', '2024-07-01', 'EDT|Eastern Daylight Time'],
    ['de', 25, 'America/New_York', '2024-07-01', 'EST|Nordamerikanische Ostküsten-Sommerzeit'],
    ['de', 17, 'America/New_York', '2024-07-01', 'EDT|Nordamerikanische Ostküsten-Sommerzeit'],
    ['en-US', 25, 'Asia/Shanghai', '1990-07-01', 'CDT|China Daylight Time'],
    ['en-US', 25, 'America/Sao_Paulo', '2018-01-01', 'GMT-02:00|Brasilia Summer Time'],
    ['en-US', 17, 'America/Sao_Paulo', '2018-01-01', 'BRST|Brasilia Summer Time'],
    ['en-US', 25, 'Europe/Moscow', '1918-07-16', 'MSK|Moscow Summer Time'],
    ['en-US', 25, 'Europe/Moscow', '2010-07-01', 'MSK|Moscow Summer Time'],
    ['en-US', 25, 'Europe/Moscow', '2012-07-01', 'MSK|Moscow Standard Time'],
    ['en-US', 25, 'Europe/London', '1970-01-01', 'GMT|Greenwich Mean Time'],
    ['en-US', 25, 'Europe/Berlin', '1890-07-01', 'CET|Central European Standard Time'],
    ['en-US', 25, 'Europe/Dublin', '2024-07-01', 'IST|Irish Standard Time'],
    ['en-US', 25, 'Antarctica/Troll', '2024-07-01', 'GMT|Troll Daylight Time'],
    ['en-US', 25, 'America/Punta_Arenas', '2016-10-01', 'GMT-02:00|Punta Arenas Daylight Time'],
    ['en-US', 25, 'Asia/Kathmandu', '2024-07-01', 'GMT+05:45|Nepal Time'],
    ['ru', 25, 'Asia/Urumqi', '2024-07-01', 'GMT+06:00|Урумчи, стандартное время'],
    ['kkj', 25, 'US/Pacific', '2024-07-01', 'GMT-07:00|Los Angeles (+1)'],
    ['ar-EG', 25, 'Etc/GMT+5', '2024-07-01', 'غرينتش-٠٥:٠٠|غرينتش-٠٥:٠٠'],
    ['ar-EG-u-nu-latn', 25, 'Etc/GMT+5', '2024-07-01', 'غرينتش-05:00|غرينتش-05:00'],
  ])('%s in JDK %i, %s on %s', async (tag, jdk, timeZone, date, text) => {
    const locale = await loadLocale(tag, { jdk });
    expect(new DateFormat('z|zzzz', { locale, timeZone }).format(new Date(date))).toBe(text);
  });

  const IDS = [
    ['Z', 'UTC|Coordinated Universal Time', 'Z|Z|Z'],
    ['UT', 'GMT|Greenwich Mean Time', 'UT|UT|UT'],
    ['GMT', 'GMT|Greenwich Mean Time', 'GMT|GMT|Greenwich Mean Time'],
    ['UTC', 'UTC|Coordinated Universal Time', 'UTC|UTC|Coordinated Universal Time'],
    ['Etc/UTC', 'UTC|Coordinated Universal Time', 'Etc/UTC|UTC|Coordinated Universal Time'],
    ['UTC+7', 'GMT+07:00|GMT+07:00', 'UTC+07:00|UTC+07:00|UTC+07:00'],
    ['UT-03', 'GMT-03:00|GMT-03:00', 'UT-03:00|UT-03:00|UT-03:00'],
    ['GMT+0', 'GMT|Greenwich Mean Time', 'GMT|GMT|Greenwich Mean Time'],
    ['UTC+0', 'UTC|Coordinated Universal Time', 'UTC|UTC|Coordinated Universal Time'],
    ['+00:00', 'UTC|Coordinated Universal Time', 'Z|Z|Z'],
    ['-0930', 'GMT-09:30|GMT-09:30', '-09:30|-09:30|-09:30'],
    ['+01:00:30', 'GMT+01:00:30|GMT+01:00:30', '+01:00:30|+01:00:30|+01:00:30'],
  ];

  describe.each([
    ['with the part', english],
    ['without it', { ...english, jdkZones: undefined }],
  ])('%s', (_, locale) => {
    test.each(IDS)('the ID %s', (timeZone, legacy, modern) => {
      expect(new DateFormat('z|zzzz', { locale, timeZone }).format(0)).toBe(legacy);
      expect(DateTimeFormatter.ofPattern('VV|z|vvvv', { locale, timeZone }).format(new Date(0))).toBe(modern);
    });
  });

  test.each([
    ['America/Los_Angeles', 'PT|Pacific Time|PDT'],
    ['Asia/Kathmandu', 'GMT+05:45|Kathmandu Time|GMT+05:45'],
    ['Asia/Shanghai', 'CT|China Time|CST'],
  ])('the generic names of %s', (timeZone, text) => {
    expect(DateTimeFormatter.ofPattern('v|vvvv|z', { locale: english, timeZone }).format(new Date('2024-07-01'))).toBe(
      text,
    );
  });

  test.each([
    ['UTC', '2017-08-02 16:52 CEST', '2017-08-02T14:52Z'],
    ['UTC', '2017-01-02 16:52 cest', '2017-01-02T14:52Z'],
    ['UTC', '2017-08-02 16:52 CET', '2017-08-02T15:52Z'],
    ['UTC', '2017-08-02 16:52 Pacific Daylight Time', '2017-08-02T23:52Z'],
    ['UTC', '2017-08-02 16:52 CST', '2017-08-02T22:52Z'],
    ['Asia/Shanghai', '2017-08-02 16:52 CST', '2017-08-02T08:52Z'],
    ['Asia/Shanghai', '2017-08-02 16:52 CDT', '2017-08-02T08:52Z'],
    ['Asia/Tokyo', '2017-08-02 16:52 UTC', '2017-08-02T16:52Z'],
    ['UTC', '2012-08-02 16:52 MSK', '2012-08-02T12:52Z'],
    ['UTC', '2017-08-02 16:52 IST', '2017-08-02T14:52Z'],
    ['America/New_York', '2017-11-05 01:30 EDT', '2017-11-05T05:30Z'],
    ['America/New_York', '2017-11-05 01:30 EST', '2017-11-05T06:30Z'],
    ['Australia/Lord_Howe', '2017-08-02 16:52 Lord Howe Daylight Time', '2017-08-02T05:52Z'],
    ['UTC', '2017-08-02 16:52 Pacific Time', undefined],
  ])('in %s, %s is read', (timeZone, text, date) => {
    for (const strict of [false, true]) {
      const result = new DateFormat('y-M-d H:m z', { locale: english, timeZone, strict }).parseAt(text);
      expect(result).toEqual(date ? { value: new Date(date), end: text.length } : { errorIndex: 17 });
    }
  });

  test.each([
    ['en-US', '2024-01 IST', '2023-12-31T22:00Z'],
    ['en-IN', '2024-01 IST', '2023-12-31T18:30Z'],
    ['ar-EG', '2010-06 غرينتش-٠٥:٠٠', '2010-06-01T05:00Z'],
  ])('in %s, the name in %s is that of the zone which the locale lists first', async (tag, text, date) => {
    const format = new DateFormat('y-M z', { locale: await loadLocale(tag) });
    expect(format.parseAt(text)).toEqual({ value: new Date(date), end: text.length });
  });
});

describe('without them', () => {
  test('the host names a zone, and an offset stands for a name that it lacks', () => {
    const date = new Date('2024-07-01');
    expect(new DateFormat('z|zzzz', { timeZone: 'Europe/Berlin' }).format(date)).toBe(
      'CEST|Central European Summer Time',
    );
    expect(new DateFormat('z', { timeZone: 'Asia/Kathmandu' }).format(date)).toBe('GMT+05:45');
    expect(DateTimeFormatter.ofPattern('v|vvvv', { timeZone: 'America/Denver' }).format(date)).toBe('MT|Mountain Time');
  });

  test('only the format’s own zone and UTC are read by name', () => {
    const format = new DateFormat('H z', { timeZone: 'Europe/Berlin' });
    expect(format.parseAt('2 CET')).toEqual({ value: new Date(3_600_000), end: 5 });
    expect(format.parseAt('0 UTC')).toEqual({ value: new Date(0), end: 5 });
    expect(format.parseAt('2 PST')).toEqual({ errorIndex: 2 });
  });
});
