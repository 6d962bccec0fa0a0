// A descriptor is an object that holds one message and its notes: `{ "message": "Save", "description": "A button" }`.
// A group of messages can look the same, so the file as a whole decides which its objects are.
import { counted, lookUp } from '@isoform/support/internal';
import type { Finding } from '../../diagnostic.ts';
import { type JsonMember, type JsonValue, memberOf, membersOf } from './syntax.ts';

interface Shape {
  /** The other members that its tools write. */
  readonly notes: string;
  /** Those of them that no group of messages would have. */
  readonly telltales: string;
}

/** By the member that holds the message. Lingui has `message` beside `translation`, so the order matters. */
const SHAPES: Readonly<Record<string, Shape>> = {
  // Lokalise and Lingui
  translation: {
    notes: 'message defaults tags flags extra placeholders',
    telltales: 'notes origin extractedComments obsolete',
  },
  // FormatJS
  defaultMessage: { notes: 'meta', telltales: 'id description file start end' },
  // Crowdin, Smartling and browser extensions
  message: { notes: 'example hash labels', telltales: 'placeholders crowdinContext' },
  messageformat: { notes: '', telltales: 'description' },
  // Transifex
  string: { notes: '', telltales: 'developer_comment character_limit' },
};
const COMMON_NOTES = 'id description context comment comments note notes meaning';
export const MESSAGE_FIELDS = /* @__PURE__ */ Object.keys(SHAPES);

/** How many descriptors outweigh one message that stands outside any. */
const DESCRIPTORS_PER_STRAY = 4;

export interface Descriptors {
  /** The member that holds the message, if `value` is a descriptor. */
  readonly fieldOf: (value: JsonValue) => string | undefined;
  /** Says that the file could be read the other way too. */
  readonly warning?: Finding | undefined;
}

interface Candidate {
  /** `undefined` for an object that has notes and nothing else. */
  readonly field: string | undefined;
  readonly offset: number;
  readonly hasNote: boolean;
  /** Whether it has a member that only a descriptor would. */
  readonly isTelltale: boolean;
  /** Whether it has text that is neither the message nor a known note. */
  readonly hasOtherText: boolean;
}

const NO_SHAPE: Shape = { notes: '', telltales: '' };

const isIn = (list: string, name: string): boolean => name !== '' && list.split(' ').includes(name);

/** Some tools write `null` for a message that is not translated. */
function holdsMessage(value: JsonValue | undefined): boolean {
  return value?.type === 'string' || (value?.type === 'literal' && value.text === 'null');
}

function candidateOf(value: JsonValue): Candidate | undefined {
  if (!membersOf(value).length) return undefined;
  const field = MESSAGE_FIELDS.find((name) => holdsMessage(memberOf(value, name)));
  const { notes, telltales } = lookUp(SHAPES, field) ?? NO_SHAPE;
  const others = membersOf(value).filter(({ key }) => key !== field);
  const isNote = ({ key }: JsonMember): boolean => [COMMON_NOTES, notes, telltales].some((list) => isIn(list, key));
  if (!field && !others.every((member) => isNote(member) && member.value.type === 'string')) return undefined;
  // A form's group may have `placeholders` too, but those are strings rather than declarations.
  const isTelltale = ({ key, value: note }: JsonMember): boolean =>
    isIn(telltales, key) && (key !== 'placeholders' || membersOf(note)[0]?.value.type === 'object');
  return {
    field,
    offset: value.offset,
    hasNote: others.some(isNote),
    isTelltale: others.some(isTelltale),
    hasOtherText: others.some((member) => member.value.type !== 'literal' && !isNote(member)),
  };
}

/** The objects that look like descriptors, and the number of messages outside those that have only notes. */
function survey(members: readonly JsonMember[]): { candidates: Map<JsonValue, Candidate>; strayCount: number } {
  const candidates = new Map<JsonValue, Candidate>();
  let strayCount = 0;
  function visit({ value }: JsonMember): void {
    const candidate = candidateOf(value);
    if (candidate) candidates.set(value, candidate);
    if (value.type === 'string') strayCount++;
    else if ('members' in value && (!candidate || candidate.hasOtherText)) value.members.forEach(visit);
  }
  members.forEach(visit);
  return { candidates, strayCount };
}

function ambiguity(doubtful: readonly Candidate[], isReadAsDescriptors: boolean): Finding | undefined {
  const [first] = doubtful;
  if (!first) return undefined;
  const { field, offset } = first;
  const reading = isReadAsDescriptors ? 'one message with notes' : 'a group of messages';
  const message =
    `The file has ${counted(doubtful.length, 'object')} with "${field}" among other messages, and each is read as ${reading}. ` +
    `Pass --message-field ${field} if the other members are notes, or --message-field none if they are messages`;
  return { severity: 'warning', rule: 'json-shape', message, offset };
}

/** Every object with this member is a descriptor, whatever else it has. */
export function descriptorsWith(field: string): Descriptors {
  return { fieldOf: (value) => (field !== 'none' && memberOf(value, field) ? field : undefined) };
}

export function recogniseDescriptors(members: readonly JsonMember[]): Descriptors {
  const { candidates, strayCount } = survey(members);
  const withField = [...candidates.values()].filter(({ field }) => field);
  const pure = withField.filter(({ hasOtherText }) => !hasOtherText);
  const isWholeFile = pure.length > DESCRIPTORS_PER_STRAY * strayCount;
  const proven = new Set(pure.filter(({ isTelltale }) => isTelltale).map(({ field }) => field));
  const fieldOf = (value: JsonValue): string | undefined => {
    const candidate = candidates.get(value);
    if (!candidate || candidate.hasOtherText) return undefined;
    if (isWholeFile) return candidate.field ?? pure[0]?.field;
    return proven.has(candidate.field) ? candidate.field : undefined;
  };
  if (strayCount === 0) return { fieldOf };

  const unproven = pure.filter(({ field }) => !proven.has(field));
  const isMostOfFile = unproven.length > Math.max(2, strayCount);
  const doubtful = unproven.filter(({ field }) => isMostOfFile || field === 'defaultMessage');
  // An object with a known note and other text may be a descriptor of a tool that is not known here.
  const mixed = withField.filter(({ hasNote, hasOtherText }) => hasNote && hasOtherText);
  const isAmongDescriptors = pure.length > 0 && members.every(({ value }) => candidates.has(value));
  const isUnknownShape = isWholeFile || isAmongDescriptors || mixed.filter(({ isTelltale }) => isTelltale).length > 1;
  return { fieldOf, warning: ambiguity(doubtful, isWholeFile) ?? ambiguity(isUnknownShape ? mixed : [], false) };
}
