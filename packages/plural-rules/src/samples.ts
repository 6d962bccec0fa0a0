/** More than any range of CLDR has, and a bound on what a custom rule can make us write. */
const LONGEST_RANGE = 100;

/** Expands `0.0~0.2` to 0.0, 0.1 and 0.2: a range steps by its last digit. */
function expand(sample: string): string[] {
  const [first, last = first] = sample.split('~') as [string, string?];
  const places = first.split('.')[1]?.length ?? 0;
  const values = [first];
  for (let step = 1; step < LONGEST_RANGE && places < 16 && +(values[step - 1] as string) < +last; step++) {
    values.push((+first + step / 10 ** places).toFixed(places));
  }
  return values;
}

export function readSamples(text = ''): string[] {
  return (text.match(/\d[\d.ce~]*/g) ?? []).flatMap(expand);
}
