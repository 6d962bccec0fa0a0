// tsx tools/checks/src/reference/zone-spans.ts proves that date-pattern may remember a zone's offset and names for a
// span of time. Those change only where ICU's rules or CLDR's groups of zones do. So if Isoform agrees with ICU on both
// sides of every such instant, in every zone, it has missed no change.
import type { Call, Question } from '@isoform/cases/question';
import { show } from '@isoform/cases/show';
import { compare } from './compare.ts';
import { launchIcu } from './icu/launch.ts';
import { Oracle } from './oracle.ts';

/** Before this no zone changes, and after it every zone keeps to a yearly rule. */
const YEARS = [Date.UTC(1800, 0), Date.UTC(2100, 0)];
const PATTERN = 'xxxxx z zzzz';

/** By zone, with `:` for `/`: each group's name, then its start and end in UTC unless it holds throughout. */
type MetaZones = { metazoneInfo: Record<string, string[][]> };

const launch = launchIcu();
if ('missing' in launch) throw new Error(`ICU 78 cannot be asked: ${launch.missing}`);
const oracle = new Oracle(launch.command);

async function ask<Answer>(from: string, call: Call): Promise<Answer> {
  const [answers] = await oracle.ask([{ from, calls: [call] }]);
  return answers?.[0] as Answer;
}

const { metazoneInfo } = await ask<MetaZones>('icu-data', ['bundle', ['', 'metaZones']]);
const zones = Intl.supportedValuesOf('timeZone');
let changes = 0;
for (const timeZone of zones) {
  const groups = metazoneInfo[timeZone.replaceAll('/', ':')] ?? [];
  const regroupings = groups.flatMap(([, ...ends]) => ends.map((end) => Date.parse(`${end.replace(' ', 'T')}Z`)));
  const transitions = await ask<number[]>('date-pattern', ['zoneTransitions', [timeZone, ...YEARS]]);
  const times = new Set([0, ...regroupings, ...transitions]);
  const question: Question = {
    from: 'date-pattern',
    make: ['DateFormat', PATTERN, { timeZone }],
    calls: [...times].flatMap((time) => [time - 1, time].map((each): Call => ['format', [each]])),
  };
  const [differences] = await compare([question], oracle);
  changes += times.size;
  if (differences?.length !== 0) {
    process.exitCode = 1;
    console.log(`FAIL ${timeZone} ${show(differences?.[0] ?? 'was not answered')}`);
  }
}
oracle.close();
console.log(`zone spans: ${changes} changes in ${zones.length} zones${process.exitCode ? '' : ', all found'}`);
