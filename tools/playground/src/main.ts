import { availableLocales, loadLocale } from '@isoform/locale-data';
import { byId, element } from './dom.ts';
import { message } from './modes/message.ts';
import type { Field, Mode } from './modes/mode.ts';
import { number, skeleton } from './modes/number.ts';
import { regex } from './modes/regex.ts';
import { failureOf } from './outcome.ts';
import { type ModeName, readState, type State, writeState } from './state.ts';
import { failureView } from './views.ts';

const MODES: Readonly<Record<ModeName, Mode>> = { number, skeleton, message, regex };
const [localeInput, patternInput] = [byId<HTMLInputElement>('locale'), byId<HTMLTextAreaElement>('pattern')];
const modeInputs = [...document.querySelectorAll<HTMLInputElement>('[name=mode]')];

let state: State;
/** Counts updates, so that a slow one does not replace the result of a later one. */
let latest = 0;

function fieldView({ key, label, initial }: Field): HTMLElement {
  const input = element('input', { value: state.fields.get(key) ?? initial, dir: 'auto', spellcheck: false });
  input.oninput = () => change(() => state.fields.set(key, input.value));
  return element('label', {}, [label, input]);
}

async function render(mode: Mode, fields: readonly Field[]): Promise<HTMLElement[]> {
  const field = (key: string): string =>
    state.fields.get(key) ?? fields.find((each) => each.key === key)?.initial ?? '';
  try {
    return await mode.render({
      pattern: state.pattern,
      locale: await loadLocale(mode.usesLocale ? state.locale : 'en-US'),
      field,
    });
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
  byId('locale-field').hidden = !mode.usesLocale;
  byId('results').ariaBusy = 'true';
  const [result = '', ...details] = await render(mode, fields);
  if (turn !== latest) return;
  byId('results').replaceChildren(result);
  byId('details').replaceChildren(...details);
  byId('results').ariaBusy = 'false';
}

function change(edit: () => unknown): void {
  edit();
  history.replaceState(null, '', writeState(state));
  void update();
}

function readAddress(): void {
  state = readState(location.hash, (mode) => MODES[mode].example);
  localeInput.value = state.locale;
  patternInput.value = state.pattern;
  for (const input of modeInputs) input.checked = input.value === state.mode;
  byId('fields').replaceChildren();
  void update();
}

function chooseMode(mode: ModeName): void {
  patternInput.value = MODES[mode].example;
  state = { mode, locale: state.locale, pattern: patternInput.value, fields: new Map() };
}

byId('locales').append(...availableLocales().map((value) => element('option', { value })));
localeInput.oninput = () => change(() => Object.assign(state, { locale: localeInput.value.trim() }));
patternInput.oninput = () => change(() => Object.assign(state, { pattern: patternInput.value }));
for (const input of modeInputs) input.onchange = () => change(() => chooseMode(input.value as ModeName));
addEventListener('hashchange', readAddress);
readAddress();
