// npm run limits: input beyond a limit is refused with the code `limit`, in a small heap.
import { spawnSync } from 'node:child_process';
import { BEYOND_LIMITS } from './cases.ts';

const HEAP_FLAG = '--max-old-space-size=256';
/** Only a hang reaches this, however busy the machine is. */
const TIME_OUT_MS = 300_000;

function outcomeOf(work: () => unknown): string {
  try {
    work();
    return 'no error';
  } catch (error) {
    return `${(error as Error).name} ${(error as { code?: string }).code}`;
  }
}

if (process.execArgv.includes(HEAP_FLAG)) {
  for (const [name, work] of Object.entries(BEYOND_LIMITS)) {
    const outcome = outcomeOf(work);
    const holds = outcome === 'RangeError limit';
    console.log(holds ? `ok   ${name}` : `FAIL ${name}: ${outcome}`);
    if (!holds) process.exitCode = 1;
  }
} else {
  const args = [HEAP_FLAG, ...process.execArgv, ...process.argv.slice(1)];
  const { status, signal } = spawnSync(process.execPath, args, { stdio: 'inherit', timeout: TIME_OUT_MS });
  if (signal) console.log(`FAIL the case after the last one shown hung or ran out of memory (${signal})`);
  process.exitCode = status ?? 1;
}
