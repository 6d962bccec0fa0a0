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
  readonly field: string;
  readonly offset: number;
  /** Whether it has a member that only a descriptor would. */
  readonly isTelltale: boolean;
  /** Whether it has text that is neither the message nor a known note. */
  readonly hasOtherText: boolean;
}

const isIn = (list: string, name: string): boolean => list.split(' ').includes(name);

function candidateOf(value: JsonValue): Candidate | undefined {
  const field = value.type === 'object' && MESSAGE_FIELDS.find((name) => memberOf(value, name)?.type === 'string');
  const shape = field && lookUp(SHAPES, field);
  if (!shape) return undefined;
  const others = membersOf(value).filter(({ key }) => key !== field);
  const isNote = ({ key, value: note }: JsonMember): boolean =>
    note.type === 'literal' || isIn(`${COMMON_NOTES} ${shape.notes} ${shape.telltales}`, key);
  // A form's group may have `placeholders` too, but those are strings rather than declarations.
  const isTelltale = ({ key, value: note }: JsonMember): boolean =>
    isIn(shape.telltales, key) && (key !== 'placeholders' || membersOf(note)[0]?.value.type === 'object');
  return { field, offset: value.offset, isTelltale: others.some(isTelltale), hasOtherText: !others.every(isNote) };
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
  const pure = [...candidates.values()].filter(({ hasOtherText }) => !hasOtherText);
  const isWholeFile = pure.length > DESCRIPTORS_PER_STRAY * strayCount;
  const proven = new Set(pure.filter(({ isTelltale }) => isTelltale).map(({ field }) => field));
  const fieldOf = (value: JsonValue): string | undefined => {
    const candidate = candidates.get(value);
    const isDescriptor = candidate && !candidate.hasOtherText && (isWholeFile || proven.has(candidate.field));
    return isDescriptor ? candidate.field : undefined;
  };
  if (strayCount === 0) return { fieldOf };

  const unproven = pure.filter(({ field }) => !proven.has(field));
  const isMostOfFile = unproven.length > Math.max(2, strayCount);
  const doubtful = unproven.filter(({ field }) => isMostOfFile || field === 'defaultMessage');
  const withUnknownNotes = [...candidates.values()].filter(
    ({ hasOtherText, isTelltale }) => hasOtherText && isTelltale,
  );
  const isUnknownShape = withUnknownNotes.length > 1 || (isWholeFile && withUnknownNotes.length > 0);
  return {
    fieldOf,
    warning: ambiguity(doubtful, isWholeFile) ?? ambiguity(isUnknownShape ? withUnknownNotes : [], false),
  };
}
