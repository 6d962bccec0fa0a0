// From 2^63 up, Hermes 0.12 converts a bigint to a wrong number, or crashes.
import { afterEach, expect, test, vi } from 'vitest';

const HostNumber = Number;

function convertAsHermes(_Number, _this, [value]) {
  if (typeof value !== 'bigint' || (value < 2n ** 63n && value > -(2n ** 63n))) return HostNumber(value);
  if (value === 2n ** 63n) return -(2 ** 63);
  throw new Error(`Hermes would crash on ${value}`);
}

afterEach(() => vi.unstubAllGlobals());

test.each([
  [7n, 7, 1],
  [-(2n ** 53n) + 1n, -(2 ** 53) + 1, 16],
  [2n ** 53n, 2n ** 53n, 16],
  [10n ** 30n - 1n, 10n ** 30n - 1n, 30],
  [-(10n ** 30n), -(10n ** 30n), 31],
])('on such a host, %s is held as %s and has %i digits', async (value, units, precision) => {
  vi.stubGlobal('Number', new Proxy(HostNumber, { apply: convertAsHermes }));
  const { Decimal } = await import('@isoform/decimal-core');
  expect(Decimal.from(value)).toMatchObject({ units, precision });
  expect(`${Decimal.from(3).pow(50)}`).toBe(`${3n ** 50n}`);
});
