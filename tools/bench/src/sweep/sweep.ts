// Times many formatters in one process, so that the engine's call sites are as mixed as in an application.
import { measureTogether, median, medianRatio } from '../measure.ts';
import { count, table, times } from '../report.ts';
import { combinations } from './combinations.ts';

const MEAN_TARGET = 3;
const SLOWEST_TARGET = 1.5;
const SAMPLE_MS = 0.5;

export async function sweep(rounds: number, seed: number): Promise<{ text: string; holds: boolean }> {
  const all = await combinations(seed);
  const timings = measureTogether(
    all.map(({ race }) => race),
    rounds,
    SAMPLE_MS,
  );
  const results = all
    .map(({ name }, index) => {
      const [ours = [], theirs = []] = timings[index] ?? [];
      return { name, isoform: median(ours), intl: median(theirs), ratio: medianRatio(theirs, ours) };
    })
    .sort((a, b) => a.ratio - b.ratio);

  const meanOf = (field: 'isoform' | 'intl' | 'ratio'): number =>
    Math.exp(results.reduce((sum, result) => sum + Math.log(result[field]), 0) / results.length);
  const mean = { isoform: meanOf('isoform'), intl: meanOf('intl'), ratio: meanOf('ratio') };
  const slowest = results[0] as (typeof results)[number];
  const cells = (name: string, { isoform, intl, ratio }: typeof mean, target: number): string[] => [
    name,
    count(isoform),
    count(intl),
    times(ratio),
    `${target}×${ratio >= target ? '' : ', missed'}`,
  ];
  const text = table(
    [`Of ${results.length} combinations`, 'Isoform, ns', '`Intl`, ns', 'Ratio', 'Target'],
    [cells('geometric mean', mean, MEAN_TARGET), cells(`slowest: ${slowest.name}`, slowest, SLOWEST_TARGET)],
  );
  return { text, holds: mean.ratio >= MEAN_TARGET && slowest.ratio >= SLOWEST_TARGET };
}
