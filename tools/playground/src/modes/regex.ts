import { section } from '../dom.ts';
import { outcomeView, sideBySide } from '../views.ts';
import type { Mode } from './mode.ts';
import type { RegexJob, RegexOutcomes } from './regex-worker.ts';

const TIME_LIMIT_MS = 1500;

/** Each job has a worker of its own, so that ending a slow one disturbs no other. */
function inWorker(job: RegexJob): Promise<RegexOutcomes> {
  const worker = new Worker(new URL('./regex-worker.ts', import.meta.url), { type: 'module' });
  const tooSlow = Object.assign(new Error(`The match was stopped after ${TIME_LIMIT_MS} ms; it backtracks too much`), {
    code: 'limit',
  });
  return new Promise<RegexOutcomes>((resolve, reject) => {
    worker.onerror = () => reject(new Error('The regex engine could not be loaded; reload the page'));
    worker.onmessage = ({ data }) => {
      if (data !== 'ready') return resolve(data);
      worker.postMessage(job);
      setTimeout(reject, TIME_LIMIT_MS, tooSlow);
    };
  }).finally(() => worker.terminate());
}

export const regex: Mode = {
  example: '\\p{Alpha}+',
  usesLocale: false,
  fields: () => [{ key: 'text', label: 'Text', initial: 'Grüße aus Köln' }],
  async render({ pattern, field }) {
    const { java, native, translation } = await inWorker({ pattern, text: field('text') });
    const compared = sideBySide(
      [
        ['JDK 25', java],
        ['The same source as a RegExp', native],
      ],
      pattern,
    );
    return [compared, section("A RegExp with Java's meaning", outcomeView(translation, { source: pattern }))];
  },
};
