// The formats that compiled messages read by key, and the expression that makes each for one viewer's locale.
import {
  argumentKindOf,
  type FormatSource,
  type PlannedPlural,
  type StoredDate,
  type StoredNumber,
} from '@isoform/message-format/internal';
import { getOrCreate } from '../collections.ts';
import type { Dialect } from '../types.ts';
import { dateCode, hasDateCode } from './date-code.ts';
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
  /** An expression for that zone's offsets. */
  offsetAt(): string;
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
  readonly amounts: boolean;
}

const DEFAULT_STYLE: Style = { format: 'number', style: '' };

function numberExpression({ maker, settings }: StoredNumber, { module, dataOf }: FormatScope): string {
  return module.call(maker, dataOf(settings));
}

function dateExpression(stored: StoredDate, { module, timeZone, offsetAt, dataOf }: FormatScope): string {
  if (!hasDateCode(stored)) {
    const features = stored.features.map((name) => module.runtime(name));
    return module.call('storedDate', dataOf(stored.settings), timeZone, ...features);
  }
  const offsets = stored.features.includes('withJavaZone') ? module.call('javaOffset', offsetAt()) : offsetAt();
  return module.call('codedDate', offsets, dateCode(stored, module, dataOf));
}

function styleExpression(node: Style, file: FileSettings, items: FormatDefinition, scope: FormatScope): string {
  const { dialect, amounts } = file;
  const { module, viewer, timeZone } = scope;
  const stored = viewer.stored(node, dialect);
  switch (stored.kind) {
    case 'number': {
      if (!amounts) return module.call('withoutAmounts', numberExpression(stored, scope));
      const currencies = scope.dataOf(stored.currencies);
      return module.call('withAmounts', numberExpression(stored, scope), currencies, module.runtime(stored.maker));
    }
    case 'date':
      return dateExpression(stored, scope);
    case 'style': {
      const locale = viewer.localeFor(node, dialect, module, scope.dataOf);
      const settings = { type: literal(node.format), style: literal(node.style), locale, timeZone };
      const more = stored.printsItems ? [scope.formatOf(items)] : [];
      return module.call(stored.maker, objectOf(Object.entries(settings)), ...more);
    }
  }
}

export function messageFormats(file: FileSettings): MessageFormats {
  const { dialect, tag, bareNumbers, amounts } = file;
  const narrowed = (kind: 'number' | 'plain' | 'javaPlain'): string => (amounts ? kind : `${kind}, no amount`);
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
    return define(name, (scope) => styleExpression(node, file, bare(count), scope), {
      takes: node.format === 'number' ? narrowed('number') : node.format,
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
    const ofAmounts = amounts ? [typed(DEFAULT_STYLE)] : [];
    return define(
      numbers === count ? 'plain' : 'plain unformatted',
      ({ module, formatOf }) => module.call(maker, ...[numbers, ...ofAmounts].map(formatOf)),
      { takes: narrowed(dialect === 'java' ? 'javaPlain' : 'plain') },
    );
  }

  function showsDigits({ style }: FormatDefinition): boolean {
    return !style || argumentKindOf(style.format, dialect) === 'number';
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
