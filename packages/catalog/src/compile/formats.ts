// The formats that compiled messages read by key, and the expression that makes each for one viewer's locale.
import {
  argumentKindOf,
  type FormatSource,
  type PlannedPlural,
  type StoredNumber,
} from '@isoform/message-format/internal';
import { getOrCreate } from '../collections.ts';
import type { Dialect } from '../types.ts';
import type { ModuleWriter } from './module-writer.ts';
import { pluralCode } from './plural-code.ts';
import { literal, objectOf } from './source-text.ts';
import type { Style, Viewer } from './viewer.ts';

/** The module into which formats are written. */
export interface FormatScope {
  readonly module: ModuleWriter;
  readonly viewer: Viewer;
  /** An expression for the time zone. */
  readonly timeZone: string;
  /** An expression for another format, which is made only once. */
  formatOf(definition: FormatDefinition): string;
  /** An expression for plain data, which is written only once. */
  dataOf(value: unknown): string;
}

export interface FormatDefinition {
  /** Its name in `formats`. Two definitions with one key are the same. */
  readonly key: string;
  /** The kind of value that it takes, as the run time's types name it. */
  readonly takes?: string;
  /** The style that it prints, if it has one. */
  readonly style?: Style;
  expression(scope: FormatScope): string;
}

/** The formats of the messages of one file. */
export interface MessageFormats extends FormatSource<FormatDefinition> {
  /** The format of `{name}`. */
  readonly plain: FormatDefinition;
  categorizer(plural: PlannedPlural<FormatDefinition>): FormatDefinition;
}

export interface FileSettings {
  readonly dialect: Dialect;
  /** The locale in which the file is written, whose plural rules its words need. */
  readonly tag: string;
  readonly bareNumbers: 'locale' | 'plain';
}

const DEFAULT_STYLE: Style = { format: 'number', style: '' };

function numberExpression({ maker, settings }: StoredNumber, { module, dataOf }: FormatScope): string {
  return module.call(maker, dataOf(settings));
}

function styleExpression(node: Style, dialect: Dialect, items: FormatDefinition, scope: FormatScope): string {
  const { module, viewer, timeZone } = scope;
  const stored = viewer.stored(node, dialect);
  switch (stored.kind) {
    case 'number': {
      const currencies = scope.dataOf(stored.currencies);
      return module.call('withAmounts', numberExpression(stored, scope), currencies, module.runtime(stored.maker));
    }
    case 'date': {
      const features = stored.features.map((name) => module.runtime(name));
      return module.call('storedDate', scope.dataOf(stored.settings), timeZone, ...features);
    }
    case 'style': {
      const locale = viewer.localeFor(node, dialect, module, scope.dataOf);
      const settings = { type: literal(node.format), style: literal(node.style), locale, timeZone };
      const more = stored.printsItems ? [scope.formatOf(items)] : [];
      return module.call(stored.maker, objectOf(Object.entries(settings)), ...more);
    }
  }
}

export function messageFormats({ dialect, tag, bareNumbers }: FileSettings): MessageFormats {
  const definitions = new Map<string, FormatDefinition>();
  function define(
    name: string,
    expression: FormatDefinition['expression'],
    about?: Pick<FormatDefinition, 'takes' | 'style'>,
  ): FormatDefinition {
    const key = dialect === 'java' ? `java ${name}` : name;
    return getOrCreate(definitions, key, () => ({ key, expression, ...about }));
  }

  function typed(node: Style): FormatDefinition {
    const name = node.style ? `${node.format},${node.style}` : node.format;
    return define(name, (scope) => styleExpression(node, dialect, bare(count), scope), {
      takes: node.format,
      style: node,
    });
  }

  // `#` prints as `{name, number}` does, but takes no amounts.
  const count = define(
    'count',
    (scope) => {
      const stored = scope.viewer.stored(DEFAULT_STYLE, dialect);
      return stored.kind === 'number' ? numberExpression(stored, scope) : scope.formatOf(typed(DEFAULT_STYLE));
    },
    { style: DEFAULT_STYLE },
  );
  const bareNumber =
    bareNumbers === 'plain' ? define('unformatted', ({ module }) => module.call('storedUnformatted')) : count;

  /** The format of `{name}`, in which a number prints by `numbers`. */
  function bare(numbers: FormatDefinition): FormatDefinition {
    const maker = dialect === 'java' ? 'javaBareFormat' : 'bareFormat';
    return define(
      numbers === count ? 'plain' : 'plain unformatted',
      ({ module, formatOf }) => module.call(maker, formatOf(numbers), formatOf(typed(DEFAULT_STYLE))),
      { takes: dialect === 'java' ? 'javaPlain' : 'plain' },
    );
  }

  function showsDigits({ takes }: FormatDefinition): boolean {
    return takes === undefined || argumentKindOf(takes, dialect) === 'number';
  }

  function categorizer({ ordinal, offset, shownAs }: PlannedPlural<FormatDefinition>): FormatDefinition {
    const type = ordinal ? 'ordinal' : 'cardinal';
    const name = `${type} of ${tag}${shownAs === count ? '' : ` on ${shownAs.key}`}`;
    const ofCount = define(name, ({ module, viewer, formatOf }) => {
      const isStored = !shownAs.style || viewer.stored(shownAs.style, dialect).kind === 'number';
      const digits = isStored ? formatOf(shownAs) : module.call('withDigits', formatOf(shownAs));
      return module.call('storedPlural', pluralCode(viewer.pluralRules(tag, type)), digits);
    });
    if (offset === 0) return ofCount;
    return define(`less ${offset}, ${name}`, ({ module, formatOf }) =>
      module.call('withOffset', formatOf(ofCount), literal(offset)),
    );
  }

  return { typed, showsDigits, count, bareNumber, plain: bare(bareNumber), categorizer };
}
