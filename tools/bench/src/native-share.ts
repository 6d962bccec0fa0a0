// Prints how many of the regexes from public Java projects run on the host's RegExp.
import { realRegexes } from '@isoform/checks/fuzz/regexes';
import { Footprints, NativeMatcher, readRegex } from '@isoform/regex-unicode-utils/internal';

const questions = realRegexes();
if (questions.length === 0) throw new Error('This needs ../shared/conformance/cases/real-regex.jsonl');

const matchers = questions.map(({ make }) =>
  NativeMatcher.of(readRegex(String(make?.[1]), String(make?.[2] ?? '')).root, new Footprints()),
);

function share(isNative: (matcher: NativeMatcher) => boolean): string {
  const count = matchers.filter((matcher) => matcher && isNative(matcher)).length;
  return `${((100 * count) / matchers.length).toFixed(1)}%`;
}

console.log(`${matchers.length} regexes\n| Characters of prose | \`matches\` | searches |\n| --- | --- | --- |`);
for (const length of [30, 1000, 100_000]) {
  const text = ''.padEnd(length, 'The 12 lines of this text are plain prose, with some punctuation.\n');
  const matches = share((matcher) => matcher.matches(text) !== undefined);
  console.log(`| ${length.toLocaleString('en')} | ${matches} | ${share((matcher) => matcher.canSearch(text))} |`);
}
