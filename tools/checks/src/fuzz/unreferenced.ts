// Sound inputs for the parsers that the reference check has no questions for.
import { mf2Question } from '@isoform/cases/mf2';
import type { Topic } from '@isoform/cases/question';

export type Source = Pick<Topic, 'name' | 'generate'>;

const FILES: Readonly<Record<string, string>> = {
  'm_de.properties': '# note\r\na.b = Gr\\u00fc\\u00df {0}\\\n   weiter\n! other\nc\\:d:\\t\\\\\nkey value\n',
  'de.json': '{"a": {"b": "x {n}", "c": {"defaultMessage": "\\u00e4\\n"}}, "d": [1, true, null], "e": "\\ud83d"}',
  'intl_de.arb': '{"@@locale": "de", "a": "x {n}", "@a": {"placeholders": {"n": {}}}}',
};

export const unreferencedSources: readonly Source[] = [
  { name: 'mf2', generate: mf2Question },
  {
    name: 'catalog-files',
    generate: (random) => ({ from: 'catalog', calls: [['readCatalog', random.pick(Object.entries(FILES))]] }),
  },
  {
    name: 'message-tags',
    generate: (random) => ({
      from: random.pick(['message-format', 'message-format/java']),
      make: ['MessageFormat', "<b>{0,choice,0#<i>a</i>|1#'<'<0/>{0}}</b> {1,number,::.00}", { tags: true }],
      calls: [
        ['formatToParts', [[1, '2']]],
        ['toPattern', []],
      ],
    }),
  },
];
