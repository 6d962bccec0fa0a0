// A hung parser blocks its own thread, so another one has to notice.
import { Worker } from 'node:worker_threads';

const HANG_MS = 30_000;

/** Plain JavaScript, since a worker does not inherit the loader of TypeScript. */
const WATCHER = `
  let current = '';
  const timer = setTimeout(() => {
    require('node:fs').writeSync(2, 'FAIL a case hangs: npm run fuzz -- ' + current + '\\n');
    process.kill(process.pid, 'SIGKILL');
  }, ${HANG_MS});
  require('node:worker_threads').parentPort.on('message', (description) => {
    current = description;
    timer.refresh();
  });`;

/** Returns a function to call before each case. If the next call does not come, the process ends and names the case. */
export function startWatchdog(): (description: string) => void {
  const worker = new Worker(WATCHER, { eval: true, execArgv: [] });
  worker.unref();
  return (description) => worker.postMessage(description);
}
