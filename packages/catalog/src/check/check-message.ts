// The checks of one message: by itself, and against the source locale's.

import type { Message } from '@isoform/message-format';
import type { Message as Model } from '@isoform/message-format/mf2';
import type { Finding } from '../diagnostic.ts';
import { type Arguments, argumentsOf } from '../messages/arguments.ts';
import { argumentsOfModel } from '../messages/mf2.ts';
import { type ParsedEntry, parseEntry } from '../messages/parse.ts';
import { type FileEntry, followsFlutter } from '../messages/reading.ts';
import { isVerbatim } from '../messages/verbatim.ts';
import type { Locale, MessageOptions } from '../types.ts';
import { checkApostrophes, type Evidence, hiddenArguments, type Subject } from './apostrophes.ts';
import { checkDroppedArguments, checkUsedArguments } from './arguments.ts';
import { firstMoneyOffset } from './currency.ts';
import { flutterDifference } from './flutter.ts';
import { checkModel } from './mf2.ts';
import type { OpenQuestion } from './open-questions.ts';
import { checkPlurals } from './plurals.ts';
import { withRemedy } from './remedies.ts';
import { checkNamedStyles } from './styles.ts';

/** What translations are compared with. */
export interface SourceMessage extends FileEntry {
  /** `undefined` if the message is broken. */
  readonly arguments: Arguments | undefined;
  /** The arguments that its apostrophes hide, each with the path of a translation that uses it, once one does. */
  readonly hidden: Map<string, string | undefined>;
}

export interface MessageContext {
  readonly source: SourceMessage | undefined;
  readonly locale: Locale | undefined;
  readonly tag: string;
  readonly options: MessageOptions;
}

/** Its offsets are in the entry's message. */
export interface Verdict {
  readonly findings: readonly Finding[];
  readonly question?: OpenQuestion | undefined;
  readonly moneyOffset?: number | undefined;
}

function subjectOf({ file }: FileEntry, pattern: string, tree: Message, { tags }: MessageOptions): Subject {
  return { pattern, tree, dialect: file.dialect, tags, own: argumentsOf(tree) };
}

export function sourceMessageOf(found: FileEntry, options: MessageOptions): SourceMessage {
  const parsed = parseEntry(found, found, options);
  if (parsed.fault) return { ...found, arguments: undefined, hidden: new Map() };
  if (parsed.model) return { ...found, arguments: argumentsOfModel(parsed.model), hidden: new Map() };
  const subject = subjectOf(found, parsed.pattern, parsed.tree, options);
  const hidden = parsed.isVerbatim ? [] : [...hiddenArguments(subject)].filter((name) => !subject.own.has(name));
  return { ...found, arguments: subject.own, hidden: new Map(hidden.map((name) => [name, undefined])) };
}

function evidenceFor({ entry }: FileEntry, source: SourceMessage | undefined): Evidence {
  if (!source || source.entry === entry) return { isTranslation: false, userOf: (name) => source?.hidden.get(name) };
  return { isTranslation: true, userOf: (name) => (source.arguments?.has(name) ? source.file.path : undefined) };
}

/** An argument that the source hides is the source's fault, so this only notes the use for the source's own check. */
function compareArguments({ file }: FileEntry, own: Arguments, source: SourceMessage, isSwallowed: boolean): Finding[] {
  const { arguments: expected, hidden } = source;
  if (!expected) return [];
  for (const name of own.keys()) if (hidden.has(name) && !hidden.get(name)) hidden.set(name, file.path);
  const misused = checkUsedArguments(
    [...own].filter(([name]) => !hidden.has(name)),
    expected,
  );
  // A swallowed or misspelt placeholder is one fault, not also a dropped argument.
  const dropped = isSwallowed || misused.length ? undefined : checkDroppedArguments(own, expected);
  return dropped ? [dropped] : misused;
}

function checkTree(found: FileEntry, pattern: string, tree: Message, context: MessageContext): Finding[] {
  const { source, locale, tag, options } = context;
  const subject = subjectOf(found, pattern, tree, options);
  const apostrophe = checkApostrophes(subject, evidenceFor(found, source));
  const isSwallowed = apostrophe?.rule === 'swallowed-placeholder';
  const isTranslation = source && source.entry !== found.entry;
  const plurals = locale ? checkPlurals(pattern, tree, locale, tag) : [];
  // Under Flutter's rules a branch is repeated for each of its meanings, whether or not the locale has that.
  const isRepeat = ({ rule }: Finding): boolean => rule === 'unused-plural' && followsFlutter(found.file, options);
  return [
    ...(apostrophe ? [apostrophe] : []),
    ...(isTranslation ? compareArguments(found, subject.own, source, isSwallowed) : []),
    ...plurals.filter((finding) => !isRepeat(finding)),
    ...checkNamedStyles(tree),
  ];
}

function findingsIn(found: FileEntry, parsed: ParsedEntry, context: MessageContext): Finding[] {
  const { pattern, originOf } = parsed;
  const findings = parsed.fault
    ? [withRemedy(parsed.fault, pattern, [found, context.source], context.options)]
    : checkTree(found, pattern, parsed.tree, context);
  const placed = findings.map((finding) => ({ ...finding, offset: originOf(finding.offset ?? 0) }));
  // A respelled message may hold one branch twice.
  return [...new Map(placed.map((finding) => [`${finding.offset} ${finding.message}`, finding])).values()];
}

/** Until the user says whose rules an ARB file follows, only what is a fault under both is one. */
function underBothRules(found: FileEntry, findings: readonly Finding[], context: MessageContext): Finding[] {
  const options = { ...context.options, arb: 'flutter' } as const;
  const source = context.source && sourceMessageOf(context.source, options);
  const inFlutter = findingsIn(found, parseEntry(found, source, options), { ...context, source, options });
  const isProvenQuote = ({ rule, severity }: Finding): boolean =>
    rule === 'swallowed-placeholder' && severity === 'error';
  return findings.flatMap((finding) => {
    if (isProvenQuote(finding)) return { ...finding, message: `${finding.message}, or pass --arb flutter` };
    return inFlutter.some(({ rule }) => rule === finding.rule) ? finding : [];
  });
}

function checkMf2(found: FileEntry, parsed: ParsedEntry, { source, locale, tag }: MessageContext): Finding[] {
  if (parsed.fault) return [parsed.fault];
  const model = parsed.model as Model;
  const isTranslation = source && source.entry !== found.entry;
  const compared = isTranslation ? compareArguments(found, argumentsOfModel(model), source, false) : [];
  return [...compared, ...checkModel(parsed.pattern, model, locale, tag)];
}

export function checkMessage(found: FileEntry, context: MessageContext): Verdict {
  const { file, entry } = found;
  const { source, locale, options } = context;
  if (entry.message === '' && source?.entry.message && file.format !== 'properties') {
    return { findings: [], question: options.empty ? undefined : { rule: 'empty-translation', entry, offset: 0 } };
  }
  const parsed = parseEntry(found, source, options);
  if (parsed.isVerbatim) return { findings: [] };
  if (file.syntax === 'mf2') return { findings: checkMf2(found, parsed, context) };
  const findings = findingsIn(found, parsed, context);
  if (parsed.fault) return { findings };

  const money = firstMoneyOffset(parsed.tree);
  const moneyOffset = money === undefined ? undefined : parsed.originOf(money);
  const isRulesOpen = file.convention === 'arb' && !options.arb;
  const difference = isRulesOpen && flutterDifference(parsed.pattern, parsed.tree, locale);
  if (difference) {
    const question = { ...difference, rule: 'arb-reading', entry, offset: parsed.originOf(difference.offset) } as const;
    return { findings: underBothRules(found, findings, context), question, moneyOffset };
  }
  const lost = findings.find(({ rule }) => rule === 'lost-apostrophe');
  if (lost && options.verbatim === undefined && isVerbatim(found, source, { ...options, verbatim: true })) {
    const question = { rule: 'lost-apostrophe', entry, offset: lost.offset ?? 0 } as const;
    return { findings: findings.filter((finding) => finding !== lost), question };
  }
  return { findings, moneyOffset };
}
