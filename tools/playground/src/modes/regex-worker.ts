// A native match cannot be interrupted, so regexes run here, where the page can end them.
import { Pattern } from '@isoform/regex-unicode-utils';
import { attempt, type Part } from '../outcome.ts';

export interface RegexJob {
  readonly task: 'java' | 'native' | 'translation';
  readonly pattern: string;
  readonly text: string;
}

function highlighted(text: string, matches: readonly { start: number; end: number }[]): Part[] {
  const parts = matches.flatMap(({ start, end }, index) => [
    { type: 'literal', value: text.slice(matches[index - 1]?.end, start) },
    { type: 'match', value: `⟦${text.slice(start, end)}⟧` },
  ]);
  return [...parts, { type: 'literal', value: text.slice(matches.at(-1)?.end) }];
}

addEventListener('message', ({ data: { task, pattern, text } }: MessageEvent<RegexJob>) => {
  const nativeMatches = (): { start: number; end: number }[] =>
    [...text.matchAll(new RegExp(pattern, 'gu'))].map(({ index, 0: found }) => ({
      start: index,
      end: index + found.length,
    }));
  const tasks = {
    java: () => highlighted(text, new Pattern(pattern).findAll(text)),
    native: () => highlighted(text, nativeMatches()),
    translation: () => String(new Pattern(pattern).toRegExp()),
  };
  postMessage(attempt(tasks[task]));
});
postMessage('ready');
