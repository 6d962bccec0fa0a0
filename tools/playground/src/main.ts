import { availableLocales, loadLocale } from '@isoform/locale-data';
import { byId, element } from './dom.ts';
import { date } from './modes/date.ts';
import { message } from './modes/message.ts';
import { mf2 } from './modes/mf2.ts';
import type { Example, Field, Mode } from './modes/mode.ts';
import { number, skeleton, spellout } from './modes/number.ts';
import { regex } from './modes/regex.ts';
import { failureOf } from './outcome.ts';
import { DEFAULT_LOCALE, MODE_NAMES, type ModeName, readState, type State, writeState } from './state.ts';
import { failureView } from './views.ts';

const MODES: Readonly<Record<ModeName, Mode>> = { number, skeleton, spellout, date, message, mf2, regex };
const [localeInput, patternInput] = [byId<HTMLInputElement>('locale'), byId<HTMLTextAreaElement>('pattern')];
const [jdkInput, examplesInput] = [byId<HTMLSelectElement>('jdk'), byId<HTMLSelectElement>('examples')];
const modeInputs = MODE_NAMES.map((value) => element('input', { type: 'radio', name: 'mode', value }));

let state: State;
/** Counts updates, so that a slow one does not replace the result of a later one. */
let latest = 0;

function fieldView({ key, label, initial }: Field): HTMLElement {
  const input = element('input', { value: state.fields.get(key) ?? initial, dir: 'auto', spellcheck: false });
  input.oninput = () => change({ fields: new Map([...state.fields, [key, input.value]]) });
  return element('label', {}, [label, input]);
}

async function render(mode: Mode, fields: readonly Field[]): Promise<HTMLElement[]> {
  const { pattern, fields: typed } = state;
  const field = (key: string): string => typed.get(key) ?? fields.find((each) => each.key === key)?.initial ?? '';
  const tag = mode.usesLocale ? state.locale : 'en-US';
  const jdk = mode.usesJdk && state.jdk === '17' ? 17 : 25;
  try {
    const locale = await loadLocale(tag, { jdk }).catch((error) => {
      // A half-typed tag is as unknown to a visitor as a well-formed one.
      throw error.code && error.code !== 'unsupported' ? Object.assign(error, { code: 'unknown-locale' }) : error;
    });
    return await mode.render({ pattern, tag, locale, jdk, field });
  } catch (error) {
    return [failureView(failureOf(error))];
  }
}

async function update(): Promise<void> {
  const turn = ++latest;
  const mode = MODES[state.mode];
  const fields = mode.fields(state.pattern);
  // The inputs are not made anew under the user's cursor.
  if (!byId('fields').contains(document.activeElement)) byId('fields').replaceChildren(...fields.map(fieldView));
  examplesInput.value = mode.examples.find(({ pattern }) => pattern === state.pattern)?.title ?? '';
  byId('results').ariaBusy = 'true';
  const [result = '', ...details] = await render(mode, fields);
  if (turn !== latest) return;
  byId('results').replaceChildren(result);
  byId('details').replaceChildren(...details);
  byId('results').ariaBusy = 'false';
}

function change(edit: Partial<State>): void {
  state = { ...state, ...edit };
  history.replaceState(null, '', writeState(state));
  void update();
}

/** Puts a state that the visitor did not type into the inputs. */
function showInputs(next: State): void {
  const mode = MODES[next.mode];
  localeInput.value = next.locale;
  jdkInput.value = next.jdk;
  patternInput.value = next.pattern;
  patternInput.rows = Math.max(3, next.pattern.split('\n').length + 1);
  for (const input of modeInputs) input.checked = input.value === next.mode;
  examplesInput.replaceChildren(
    ...mode.examples.map(({ title }) => element('option', {}, [title])),
    element('option', { value: '', disabled: true }, ['Choose one…']),
  );
  byId('locale-field').hidden = !mode.usesLocale;
  byId('jdk-field').hidden = !mode.usesJdk;
  byId<HTMLAnchorElement>('docs').href = `./manual/docs/${mode.page}.html`;
  byId('docs').replaceChildren(`Docs: ${mode.title}`);
  byId('fields').replaceChildren();
}

function readAddress(): void {
  state = readState(location.hash, (mode) => MODES[mode].examples[0].pattern);
  showInputs(state);
  void update();
}

function showExample(mode: ModeName, { pattern, locale, jdk = '25', fields = {} }: Example, ownLocale: string): void {
  const next = { mode, pattern, locale: locale ?? ownLocale, jdk, fields: new Map(Object.entries(fields)) } as const;
  showInputs(next);
  change(next);
}

for (const input of modeInputs) {
  const name = input.value as ModeName;
  byId('modes').append(element('label', {}, [input, ` ${MODES[name].title}`]));
  input.onchange = () => showExample(name, MODES[name].examples[0], state.locale);
}
byId('locales').append(...availableLocales().map((value) => element('option', { value })));
examplesInput.onchange = () =>
  showExample(state.mode, MODES[state.mode].examples[examplesInput.selectedIndex] as Example, DEFAULT_LOCALE);
localeInput.oninput = () => change({ locale: localeInput.value.trim() });
jdkInput.onchange = () => change({ jdk: jdkInput.value as State['jdk'] });
patternInput.oninput = () => change({ pattern: patternInput.value });
addEventListener('hashchange', readAddress);
readAddress();
