/** More than any range of CLDR has, and a bound on what a custom rule can make us write. */
const LONGEST_RANGE = 100;

/** A double cannot step by a finer digit than this. */
const MOST_PLACES = 15;

/** Expands `0.0~0.2` to 0.0, 0.1 and 0.2: a range steps by its last digit. */
function expand(sample: string): string[] {
  const [first = '', last] = sample.split('~');
  const places = first.split('.')[1]?.length ?? 0;
  const values = [first];
  if (places > MOST_PLACES) return values;
  let latest = first;
  while (values.length < LONGEST_RANGE && Number(latest) < Number(last ?? first)) {
    latest = (Number(first) + values.length / 10 ** places).toFixed(places);
    values.push(latest);
  }
  return values;
}

export function readSamples(text = ''): string[] {
  return (text.match(/\d[\d.ce~]*/g) ?? []).flatMap(expand);
}
