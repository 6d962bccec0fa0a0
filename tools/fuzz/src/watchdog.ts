// A hung parser blocks its own thread, so another one has to notice.
import { writeSync } from 'node:fs';
import { isMainThread, parentPort, Worker } from 'node:worker_threads';

const HANG_MS = 30_000;

/** Returns a function to call before each case. If the next call does not come, the process ends and names the case. */
export function startWatchdog(): (description: string) => void {
  const worker = new Worker(new URL(import.meta.url));
  worker.unref();
  return (description) => worker.postMessage(description);
}

if (!isMainThread) {
  let current = '';
  const timer = setTimeout(() => {
    writeSync(2, `FAIL a case hangs: npm run fuzz -- ${current}\n`);
    process.kill(process.pid, 'SIGKILL');
  }, HANG_MS);
  parentPort?.on('message', (description: string) => {
    current = description;
    timer.refresh();
  });
}
