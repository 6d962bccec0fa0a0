// npm run check:playground -- [--screenshots FOLDER]: drives the static build in Chromium.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { chromium } from 'playwright-core';
import { preview } from 'vite';
import { findChromium } from '../../checks/src/runtimes/chromium.ts';

const { values: flags } = parseArgs({ options: { screenshots: { type: 'string' } } });
const server = await preview({
  root: fileURLToPath(new URL('..', import.meta.url)),
  preview: { host: '127.0.0.1', port: 0 },
});
const browser = await chromium.launch({ executablePath: findChromium() });
const page = await browser.newPage({ viewport: { width: 1180, height: 760 } });
const [problems, fetched]: [string[], Promise<string>[]] = [[], []];
// A breach of the Content-Security-Policy is reported on the console.
page.on('console', (entry) => entry.type() === 'error' && problems.push(entry.text()));
page.on('pageerror', (error) => problems.push(error.message));
page.on('response', (response) => fetched.push(response.text().catch(() => '')));

const settled = (): Promise<unknown> => page.waitForSelector('#results[aria-busy=false]');

async function texts(selector: string): Promise<string[]> {
  await settled();
  return page.locator(selector).allTextContents();
}

async function open(state: Record<string, string>): Promise<void> {
  await page.goto('about:blank');
  await page.goto(`${server.resolvedUrls?.local[0]}#${new URLSearchParams(state)}`);
  await settled();
}

async function screenshot(name: string): Promise<void> {
  if (flags.screenshots) await page.screenshot({ path: join(flags.screenshots, `${name}.png`), fullPage: true });
}

const CHECKS: Record<string, () => Promise<void>> = {
  async 'only the locales that are shown are fetched'() {
    await open({});
    if (flags.screenshots) await page.screenshot({ path: join(flags.screenshots, 'playground.png') });
    const code = (await Promise.all(fetched)).join();
    assert(code.includes('{0} Stunden') && !code.includes('{0} tuntia'));
  },
  async 'the dialects stand side by side, with differences and invisible characters marked'() {
    await open({ locale: 'fr-FR', pattern: '0.00\u00a0¤', 'f.value': '2.675', 'f.text': '3,50\u00a0€' });
    assert.deepEqual(await texts('.reference .result'), ['2,68\u00a0€', '2,67\u00a0€']);
    assert.deepEqual(await texts('.reference mark'), ['8', '7']);
    assert.equal(await page.locator('.reference [data-name=NBSP]').count(), 2);
    assert.deepEqual(await texts('#parsed .result'), ['3.5', '3.5', '3.5', '3.5']);
  },
  async 'the keyboard is enough, and the address keeps the state'() {
    await open({});
    for (const key of ['Tab', 'Tab', 'Tab', ...Array(4).fill('ArrowDown'), 'Tab', 'Tab'])
      await page.keyboard.press(key);
    await page.keyboard.type('pl');
    for (const key of ['Tab', 'Tab', 'ControlOrMeta+a']) await page.keyboard.press(key);
    await page.keyboard.type('{n, plural, one {# plik} few {# pliki} other {# plików}}');
    await page.keyboard.press('Tab');
    await page.keyboard.type('22');
    await page.reload();
    assert.deepEqual(await texts('.reference .result'), ['22 pliki']);
    assert.deepEqual(await texts('#forms th[scope=row]'), ['one', 'few', 'many', 'other']);
    assert.deepEqual(await texts('.failure'), []);
    await screenshot('message');
  },
  async 'the choice of JDK changes its text, and Intl stands beside it'() {
    await open({ mode: 'date', locale: 'en-US', pattern: 'short short', 'f.zone': 'UTC' });
    assert.deepEqual(await texts('.reference .result'), Array(3).fill('3/1/30, 3:04\u202fPM'));
    await page.selectOption('#jdk', '17');
    assert.deepEqual((await texts('.reference .result')).slice(1), Array(2).fill('3/1/30, 3:04 PM'));
    assert.match((await texts('.browser .result')).join(), /^3\/1\/30, 3:04\sPM$/);
    await screenshot('date');
  },
  async 'every example gives a result, and every kind links to its docs'() {
    await open({});
    for (const radio of await page.getByRole('radio').all()) {
      await radio.check();
      for (const label of await texts('#examples option:enabled')) {
        await page.selectOption('#examples', { label });
        assert.deepEqual(await texts('#results .failure'), [], label);
        assert.notEqual((await texts('.reference .result')).join(''), '', label);
      }
      await screenshot(`kind-${await radio.inputValue()}`);
      const docs = await page.request.get(await page.locator('#docs').evaluate((link: HTMLAnchorElement) => link.href));
      assert.match(await docs.text(), /<h1 id=/);
    }
  },
  async 'the code can be copied'() {
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await open({ locale: 'de', jdk: '17', pattern: '0.0', 'f.value': '1' });
    await page.getByRole('button', { name: 'Copy' }).last().click();
    await page.getByRole('button', { name: 'Copied' }).waitFor();
    const copied = await page.evaluate(() => navigator.clipboard.readText());
    assert.match(copied, /number-pattern\/java.*"de", \{ jdk: 17 \}.*"0.0", \{ locale \}\).format\(1\);$/s);
  },
  async 'tags are rendered, and neither a name nor a plain message brings more than it needs'() {
    await open({ mode: 'message', pattern: '<b>Hi <i>{who}</i></b>' });
    assert.deepEqual(await texts('.reference b i'), ['Ada']);
    assert.match((await texts('.reference .note')).join(), /write \{0\} for \{who\}/);
    assert.deepEqual(await texts('.failure, #forms'), []);
    await open({ mode: 'mf2', pattern: '{#b}x{/b}{#script}y{/script}' });
    assert.deepEqual([await texts('.reference b'), await texts('.reference .tag')], [['x'], ['y']]);
  },
  async 'errors speak to a visitor'() {
    const states: Record<string, string>[] = [
      { locale: 'd' },
      { locale: 'qqq' },
      { 'f.value': '1,5' },
      { pattern: '0.0.0' },
    ];
    for (const state of states) {
      await open(state);
      const [failure = ''] = await texts('#results .failure p');
      assert.match(failure, /^(There is no such locale|That value does not fit|The pattern has a mistake)\. /);
      assert.doesNotMatch(failure, /import|loadLocale|, at \d/);
    }
    await screenshot('error');
  },
  async 'an error is shown under its place'() {
    await open({ mode: 'skeleton', pattern: 'percent sign-sometimes' });
    assert.deepEqual(await texts('#results .caret'), ['s']);
  },
  async 'what users type stays text'() {
    const markup = '<img src=x onerror=alert(1)>';
    await open({ mode: 'message', pattern: `${markup}{0}`, 'f.0': markup });
    assert.deepEqual(await texts('.reference .result'), [markup + markup, markup + markup]);
    assert.equal(await page.locator('img').count(), 0);
  },
  async 'a regex is compared with RegExp, and a runaway one is stopped'() {
    await open({ mode: 'regex', 'f.text': 'Köln' });
    assert.deepEqual(await texts('#results .result'), ['⟦K⟧ö⟦ln⟧', '⟦Köln⟧']);
    await screenshot('regex');
    await open({ mode: 'regex', pattern: '(a+)+b', 'f.text': 'a'.repeat(60) });
    assert.deepEqual(await texts('.reference .result'), ['a'.repeat(60)]);
    assert.match((await texts('.browser .note')).join(), /^Stopped/);
  },
  async 'right-to-left text fits a phone'() {
    await page.setViewportSize({ width: 360, height: 740 });
    await page.emulateMedia({ colorScheme: 'dark' });
    await open({ mode: 'skeleton', locale: 'ar-EG' });
    await screenshot('phone');
    assert.equal(
      await page.locator('.reference .result').evaluate((result) => getComputedStyle(result).direction),
      'rtl',
    );
    for (const mode of ['skeleton', 'date', 'spellout', 'mf2']) {
      await open({ mode, locale: 'ar-EG' });
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
    }
    await screenshot('phone-mf2');
  },
};

try {
  for (const [name, check] of Object.entries(CHECKS)) {
    await check();
    assert.deepEqual(problems, []);
    console.log(`ok   ${name}`);
  }
} finally {
  await browser.close();
  await server.close();
}
