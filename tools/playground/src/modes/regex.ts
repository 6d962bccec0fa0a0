import { section } from '../dom.ts';
import { listing, literal } from '../listing.ts';
import type { Outcome } from '../outcome.ts';
import { codeView, outcomeView, sideBySide } from '../views.ts';
import type { Mode } from './mode.ts';
import type { RegexJob } from './regex-worker.ts';

const TIME_LIMIT_MS = 1500;

/** Each job has a worker of its own, so that ending a slow one disturbs no other. */
function inWorker(job: RegexJob): Promise<Outcome> {
  const worker = new Worker(new URL('./regex-worker.ts', import.meta.url), { type: 'module' });
  const stopped = {
    note: `Stopped after ${TIME_LIMIT_MS / 1000} seconds. In a page, this match would freeze the tab.`,
  };
  return new Promise<Outcome>((resolve, reject) => {
    worker.onerror = () => reject(new Error('The regex engine could not be loaded; reload the page'));
    worker.onmessage = ({ data }) => {
      if (data !== 'ready') return resolve(data);
      worker.postMessage(job);
      setTimeout(resolve, TIME_LIMIT_MS, stopped);
    };
  }).finally(() => worker.terminate());
}

export const regex: Mode = {
  title: 'Java regex',
  page: 'regex',
  examples: [
    { title: 'POSIX classes are ASCII', pattern: '\\p{Alpha}+' },
    { title: 'Possessive quantifiers', pattern: '\\d++\\h*(?i:eur)', fields: { text: '12 EUR and 7 eur' } },
    {
      title: 'A validator that freezes RegExp',
      pattern: '^(\\w+\\s?)*$',
      fields: { text: 'An ordinary sentence that somebody typed in a form!' },
    },
  ],
  fields: () => [{ key: 'text', label: 'Text', initial: 'Grüße aus Köln' }],
  async render({ pattern, field }) {
    const text = field('text');
    const run = (task: RegexJob['task']): Promise<Outcome> => inWorker({ task, pattern, text });
    const [java, translation, native] = await Promise.all([run('java'), run('translation'), run('native')]);
    const code = listing({
      imports: { Pattern: 'regex-unicode-utils' },
      statement: `new Pattern(${literal(pattern)}).findAll(${literal(text)})`,
    });
    return [
      sideBySide([['JDK 25', java]], pattern, [
        "The same source in this browser's RegExp",
        'failure' in native ? { note: 'RegExp does not know this syntax.' } : native,
      ]),
      section("A RegExp with Java's meaning", outcomeView(translation, { source: pattern })),
      section('Code', codeView('JDK 25', code)),
    ];
  },
};
