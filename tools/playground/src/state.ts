// Everything on the page follows from the state, which lives in the address after `#` and so never reaches a server.

export const MODE_NAMES = ['number', 'skeleton', 'spellout', 'date', 'message', 'mf2', 'regex'] as const;
export type ModeName = (typeof MODE_NAMES)[number];

export interface State {
  readonly mode: ModeName;
  readonly locale: string;
  readonly jdk: '25' | '17';
  readonly pattern: string;
  /** What the user typed in the mode's own inputs, by their keys. */
  readonly fields: ReadonlyMap<string, string>;
}

export const DEFAULT_LOCALE = 'fr-FR';
const FIELD_PREFIX = 'f.';

export function readState(hash: string, exampleOf: (mode: ModeName) => string): State {
  const params = new URLSearchParams(hash.slice(1));
  const mode = MODE_NAMES.find((name) => name === params.get('mode')) ?? 'number';
  const fields = [...params].filter(([key]) => key.startsWith(FIELD_PREFIX));
  return {
    mode,
    locale: params.get('locale') ?? DEFAULT_LOCALE,
    jdk: params.get('jdk') === '17' ? '17' : '25',
    pattern: params.get('pattern') ?? exampleOf(mode),
    fields: new Map(fields.map(([key, value]) => [key.slice(FIELD_PREFIX.length), value])),
  };
}

export function writeState({ fields, ...rest }: State): string {
  const params = new URLSearchParams(rest);
  for (const [key, value] of fields) params.set(FIELD_PREFIX + key, value);
  return `#${params}`;
}
