import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { compiled } from './helpers.ts';

const CATALOG = {
  'en.json': {
    'a.b': '{n, plural, other {# {who}}}',
    when: '{d, date} {n, spellout} {on, select, true {on} other {off}}',
    terms: '<link>Terms</link> {icon}<br/>',
    odd: '*/ "',
    default: 'x',
    grows: 'x',
  },
  'de.json': { grows: '{extra}', onlyHere: 'x' },
};

const PROGRAM = `
import type { ReactNode } from 'react';
import * as de from './de.mjs';
import * as en from './en.mjs';
import { type Locale, loadMessages, locales, type Translator } from './index.mjs';

const t: Translator = await loadMessages(['de'] as readonly string[], { timeZone: 'local' });
export const tags: Locale[] = [t.locale, ...locales];
export const modules: (typeof de)[] = [de, en];
export const texts: string[] = [
  t('a.b', { n: '1.5', who: { amount: 1, currency: 'EUR' } }),
  t('when', { d: new Date(), n: 1n, on: true }),
  t('terms', { link: (children) => children.join(''), icon: '*' }),
  t('odd'),
  en['a.b']({ n: 1, who: 'x' }),
  en.default(),
  en.grows({ extra: 1 }),
];
export const page: ReactNode = <p>{t.rich('terms', { link: (children) => <a href="/">{children}</a>, icon: <i /> })}</p>;
export const parts = de.terms.toParts({ link: (children) => ({ children }), icon: {} });

// @ts-expect-error no such key
t('absent');
// @ts-expect-error only one locale has the key
t('onlyHere');
// @ts-expect-error the same
de.onlyHere();
// @ts-expect-error a translation needs an argument
t('grows');
// @ts-expect-error an argument is missing
t.rich('a.b', { n: 1 });
// @ts-expect-error no such argument
t('a.b', { n: 1, who: '', what: '' });
// @ts-expect-error a plural takes a number
en['a.b']({ n: 'one', who: 'x' });
// @ts-expect-error a bare argument takes no Date
t('a.b', { n: 1, who: new Date() });
// @ts-expect-error only rich text can hold an element
t('terms', { link: () => <a />, icon: '' });
`;

const JAVA_PROGRAM = `
import { loadMessages } from './index.cjs';
import { all } from './en.cjs';

export const text = loadMessages('en').then((t) => t('all', [true, ['a'], '15:04']) + t('second', ['', 1]));
// @ts-expect-error a list takes an array
all([true, 'a', '15:04']);
`;

const NO_AMOUNTS_PROGRAM = `
import { loadMessages } from './index.mjs';

const t = await loadMessages('en');
const amount = { amount: 1, currency: 'EUR' };
export const text = t('sum', { n: '1.5', who: 2 });
// @ts-expect-error a number takes no amount
t('sum', { n: amount, who: 2 });
// @ts-expect-error nor in rich text
t.rich('sum', { n: amount, who: 2 });
// @ts-expect-error nor does a bare argument
t('sum', { n: 1, who: amount });
`;

test("the declarations check each call, and suit React's types", async () => {
  const icu = await compiled(CATALOG, { tags: true });
  const bundle = { 'messages.properties': 'all={0} {1,list} {2,dtf_time}\nsecond={1,number}' };
  const java = await compiled(bundle, { moduleFormat: 'commonjs' });
  const noAmounts = await compiled({ 'en.json': { sum: '{n, number} {who}' } }, { amounts: false });
  const config = fileURLToPath(new URL('../../tsconfig.json', import.meta.url));
  const { options } = ts.getParsedCommandLineOfConfigFile(
    config,
    { jsx: ts.JsxEmit.ReactJSX, skipLibCheck: false, types: [] },
    ts.sys,
  );
  const uses = [
    icu.write('use.tsx', PROGRAM),
    java.write('use.ts', JAVA_PROGRAM),
    noAmounts.write('use.mts', NO_AMOUNTS_PROGRAM),
  ];
  const program = ts.createProgram(uses, options);
  const own = program.getSourceFiles().filter(({ fileName }) => /isoform-\w+\/(?!node_modules)/.test(fileName));
  const faults = own
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
    .map(
      ({ file, start, messageText }) =>
        `${file.text.slice(start, start + 40)}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
    );
  expect(own).toHaveLength(11);
  expect(faults).toEqual([]);
});
