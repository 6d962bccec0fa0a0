// Shows outcomes: parts in colour, invisible characters by name, differences marked and errors under their place.
import { type Child, element, section } from './dom.ts';
import { explain } from './explain.ts';
import { type Failure, type Outcome, textOf } from './outcome.ts';

const INVISIBLE = /((?! )[\p{C}\p{Z}])/u;
const NAMES: Readonly<Record<string, string>> = {
  '\t': 'TAB',
  '\n': 'LF',
  '\r': 'CR',
  '\u00a0': 'NBSP',
  '\u061c': 'ALM',
  '\u200e': 'LRM',
  '\u200f': 'RLM',
  '\u202f': 'NNBSP',
  '\u2066': 'LRI',
  '\u2067': 'RLI',
  '\u2068': 'FSI',
  '\u2069': 'PDI',
};
const RENDERED_TAGS = ['b', 'strong', 'i', 'em', 'u', 's', 'code', 'sub', 'sup', 'small'] as const;
/** A longer result is cut, so that a million digits do not stall the page. */
const MOST_PARTS = 2000;
const EXCERPT_RADIUS = 20;

type Stretch = readonly [start: number, end: number];

/** The style sheet draws the name, so a copy of the result holds only the character. */
function withInvisibles(text: string): Child[] {
  return text.split(INVISIBLE, MOST_PARTS).map((piece, index) => {
    if (index % 2 === 0) return piece;
    const code = `U+${piece.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
    const badge = element('span', { className: 'invisible', title: code }, [piece]);
    badge.dataset.name = NAMES[piece] ?? code;
    return badge;
  });
}

/** What is left of `text` between the start and the end that it shares with `other`. */
function differingStretch(text: string, other = text): Stretch {
  const [own, theirs] = [[...text], [...other]];
  let [start, end] = [0, 0];
  while (start < own.length && own[start] === theirs[start]) start++;
  while (start + end < Math.min(own.length, theirs.length) && own.at(-1 - end) === theirs.at(-1 - end)) end++;
  return [own.slice(0, start).join('').length, own.slice(0, own.length - end).join('').length];
}

export function failureView(failure: Failure, source?: string): HTMLElement {
  const { offset } = failure;
  const [headline, detail] = explain(failure);
  const view = element('div', { className: 'failure' });
  if (source !== undefined && offset !== undefined) {
    const before = source.slice(Math.max(0, offset - EXCERPT_RADIUS), offset);
    const [at = ' ', ...after] = source.slice(offset, offset + EXCERPT_RADIUS);
    view.append(
      element('pre', { dir: 'ltr' }, [before, element('span', { className: 'caret' }, [at]), after.join('')]),
    );
  }
  view.append(element('p', {}, [element('strong', {}, [headline]), ` ${detail}`]));
  return view;
}

/** Only the tags in the table become elements, and never with an attribute from the message. */
function inTag(content: HTMLElement, name: string): HTMLElement {
  const known = RENDERED_TAGS.find((tag) => tag === name);
  return known ? element(known, {}, [content]) : element('span', { className: 'tag', title: `<${name}>` }, [content]);
}

/** `source` is what an error's offset points into. */
export function outcomeView(
  outcome: Outcome,
  { source, other }: { source?: string; other?: Outcome } = {},
): HTMLElement {
  if ('note' in outcome) return element('p', { className: 'note' }, [outcome.note]);
  if ('failure' in outcome) return failureView(outcome.failure, source);
  const [start, end] = differingStretch(textOf(outcome) ?? '', other && textOf(other));
  let offset = 0;
  const parts = outcome.parts.slice(0, MOST_PARTS).map(({ type, value, tags = [] }) => {
    const [from, to] = [Math.max(0, start - offset), Math.max(0, end - offset)];
    offset += value.length;
    const marked = value.slice(from, to) && element('mark', {}, withInvisibles(value.slice(from, to)));
    const children = [...withInvisibles(value.slice(0, from)), marked, ...withInvisibles(value.slice(to))];
    return tags.reduceRight(inTag, element('span', { className: `part ${type}`, title: type }, children));
  });
  return element('bdi', { className: 'result' }, outcome.parts.length > MOST_PARTS ? [...parts, '…'] : parts);
}

export type Titled = readonly [title: string, outcome: Outcome];

/** The first is held against the second, and every other against the first. */
export const counterpart = (outcomes: readonly Titled[], index: number): Outcome | undefined =>
  outcomes[index === 0 ? 1 : 0]?.[1];

function verdictOn(outcomes: readonly Titled[]): string {
  const answers = outcomes.filter(([, outcome]) => !('note' in outcome)).map(([, outcome]) => textOf(outcome));
  if (answers.length < 2) return '';
  if (new Set(answers).size > 1) return 'They differ.';
  return answers[0] === undefined ? 'None accepts it.' : 'They give the same text.';
}

/** One card for each outcome, a verdict on the references, and the key to the colours. The browser's own comes last. */
export function sideBySide(references: readonly Titled[], source: string, browser?: Titled): HTMLElement {
  const outcomes = browser ? [...references, browser] : references;
  const cards = outcomes.map(([title, outcome], index) => {
    const isBrowser = index === references.length;
    const other = counterpart(isBrowser ? outcomes : references, index);
    const card = section(title, outcomeView(outcome, { source, other }));
    card.classList.add(isBrowser ? 'browser' : 'reference');
    return card;
  });
  const types = new Set(
    references.flatMap(([, outcome]) => ('parts' in outcome ? outcome.parts.map(({ type }) => type) : [])),
  );
  const key = [...types].map((type) => element('span', { className: `part ${type}` }, [type]));
  return element('div', {}, [
    element('div', { className: 'side-by-side' }, cards),
    element('p', { className: 'key' }, [
      element('strong', { id: 'verdict' }, [verdictOn(references)]),
      ...(key.length > 1 ? key : []),
    ]),
  ]);
}

/** A listing with a button that copies it. */
export function codeView(title: string, code: string): HTMLElement {
  const button = element('button', { type: 'button' }, ['Copy']);
  const say = (text: string) => (): void => button.replaceChildren(text);
  // There is no clipboard on a page that is not served securely.
  button.onclick = () =>
    Promise.resolve()
      .then(() => navigator.clipboard.writeText(code))
      .then(say('Copied'), say('Select it to copy'));
  return element('div', { className: 'code' }, [
    element('h3', {}, [title]),
    button,
    element('pre', { dir: 'ltr' }, [code]),
  ]);
}
