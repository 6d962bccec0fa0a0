import { unitsOf } from '../../code-points.ts';
import { BEYOND_ASCII } from '../footprints.ts';
import { isLineEnd } from '../syntax/anchors.ts';
import { closure, type Nfa, type NfaState } from './nfa.ts';

type SetState = Extract<NfaState, { type: 'set' }>;

/** All the states that the NFA can be in after some text. */
interface State {
  readonly sets: readonly SetState[];
  readonly accepts: boolean;
  readonly acceptsAtEnd: boolean;
  readonly afterAscii: (State | undefined)[];
  readonly afterOther: Map<number, State>;
}

/** How many references the states may hold in all, which is about half a megabyte. */
const CAPACITY = 65_536;
const REFERENCES_PER_MAP_ENTRY = 4;

const isSet = (state: NfaState): state is SetState => state.type === 'set';
const isAccept = ({ type }: NfaState): boolean => type === 'accept';

/** Says yes or no with one look-up for each character. It builds its states as texts lead to them. */
export class Automaton {
  readonly #nfa: Nfa;
  readonly #states = new Map<string, State>();
  #start: State | undefined;
  #room = CAPACITY;

  constructor(nfa: Nfa) {
    this.#nfa = nfa;
  }

  /** Whether a match starts the text, and with `mustReachEnd` also ends it. It gives nothing where it cannot tell. */
  test(text: string, mustReachEnd: boolean): boolean | undefined {
    if (this.#nfa.hasDollar && isLineEnd(text.charCodeAt(text.length - 1))) return undefined;
    this.#start ??= this.#stateOf([this.#nfa.first], true);
    let state: State = this.#start;
    for (let position = 0; position < text.length; position++) {
      if (state.accepts && !mustReachEnd) return true;
      const unit = text.charCodeAt(position);
      let next: State | undefined = unit < BEYOND_ASCII ? state.afterAscii[unit] : undefined;
      if (next === undefined) {
        if (state.sets.length === 0) return false;
        const codePoint = text.codePointAt(position) as number;
        next = state.afterOther.get(codePoint) ?? this.#addTransition(state, codePoint);
        if (next === undefined) return undefined;
        position += unitsOf(codePoint) - 1;
      }
      state = next;
    }
    return state.acceptsAtEnd;
  }

  /** When it is full it gives up on this text, and starts the next one with no states. */
  #addTransition(from: State, codePoint: number): State | undefined {
    if (this.#room < 0) {
      this.#states.clear();
      this.#start = undefined;
      this.#room = CAPACITY;
      return undefined;
    }
    const passed = from.sets.filter(({ set }) => set.has(codePoint));
    const key = passed.map(({ id }) => id).join();
    const state =
      this.#states.get(key) ??
      this.#stateOf(
        passed.map(({ next }) => next),
        false,
      );
    this.#states.set(key, state);
    if (codePoint < BEYOND_ASCII) {
      from.afterAscii[codePoint] = state;
    } else {
      from.afterOther.set(codePoint, state);
      this.#room -= REFERENCES_PER_MAP_ENTRY;
    }
    return state;
  }

  #stateOf(sources: readonly NfaState[], isStart: boolean): State {
    const reached = closure(sources, isStart, false);
    const sets = reached.filter(isSet).sort((a, b) => a.id - b.id);
    this.#room -= BEYOND_ASCII + sets.length;
    return {
      sets,
      accepts: reached.some(isAccept),
      acceptsAtEnd: closure(reached, isStart, true).some(isAccept),
      afterAscii: new Array<State | undefined>(BEYOND_ASCII).fill(undefined),
      afterOther: new Map(),
    };
  }
}
