// Shows outcomes: parts in colour, invisible characters by name, differences marked and errors under their place.
import { type Child, element, section } from './dom.ts';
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
};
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

export function failureView({ message, code, offset }: Failure, source?: string): HTMLElement {
  const view = element('div', { className: 'failure' });
  if (source !== undefined && offset !== undefined) {
    const before = source.slice(Math.max(0, offset - EXCERPT_RADIUS), offset);
    const [at = ' ', ...after] = source.slice(offset, offset + EXCERPT_RADIUS);
    view.append(
      element('pre', { dir: 'ltr' }, [before, element('span', { className: 'caret' }, [at]), after.join('')]),
    );
  }
  view.append(element('p', {}, [element('code', {}, [code ?? 'error']), ` ${message}`]));
  return view;
}

/** `source` is what an error's offset points into. */
export function outcomeView(
  outcome: Outcome,
  { source, other }: { source?: string; other?: Outcome } = {},
): HTMLElement {
  if ('failure' in outcome)
    return failureView(outcome.failure, outcome.failure.code === 'missing-locale-data' ? undefined : source);
  const [start, end] = differingStretch(textOf(outcome) ?? '', other && textOf(other));
  let offset = 0;
  const parts = outcome.parts.slice(0, MOST_PARTS).map(({ type, value }) => {
    const [from, to] = [Math.max(0, start - offset), Math.max(0, end - offset)];
    offset += value.length;
    const marked = value.slice(from, to) && element('mark', {}, withInvisibles(value.slice(from, to)));
    const children = [...withInvisibles(value.slice(0, from)), marked, ...withInvisibles(value.slice(to))];
    return element('span', { className: `part ${type}`, title: type }, children);
  });
  return element('bdi', { className: 'result' }, outcome.parts.length > MOST_PARTS ? [...parts, '…'] : parts);
}

/** One card for each dialect, a verdict if there are two, and the key to the colours. */
export function sideBySide(
  outcomes: readonly (readonly [title: string, outcome: Outcome])[],
  source: string,
): HTMLElement {
  const cards = outcomes.map(([title, outcome], index) =>
    section(title, outcomeView(outcome, { source, other: outcomes[1 - index]?.[1] })),
  );
  const texts = new Set(outcomes.map(([, outcome]) => textOf(outcome)));
  const verdict =
    texts.size > 1 ? 'The two differ.' : texts.has(undefined) ? 'Both reject it.' : 'Both give the same text.';
  const types = new Set(
    outcomes.flatMap(([, outcome]) => ('parts' in outcome ? outcome.parts.map(({ type }) => type) : [])),
  );
  const key = [...types].map((type) => element('span', { className: `part ${type}` }, [type]));
  return element('div', {}, [
    element('div', { className: 'side-by-side' }, cards),
    element('p', { className: 'key' }, [
      element('strong', { id: 'verdict' }, [outcomes.length > 1 ? verdict : '']),
      ...key,
    ]),
  ]);
}
