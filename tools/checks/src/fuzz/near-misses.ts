// Long texts that almost match a regex, which is where a backtracking matcher does the most work.
import type { Call, Question } from '@isoform/cases/question';
import type { Random } from '@isoform/cases/random';
import { Footprints, type Node, readRegex } from '@isoform/regex-unicode-utils/internal';

const CANDIDATES = [...'abcxyzABZ019 _-.,:;/\\@"\'<>=()[]{}#%&*+?!$^|~`\t\n\réяα中٣\u0301😀'];
const SPOILERS = ['', '!', '\0', '\n', ' ', '😀', 'e\u0301'];
const LENGTHS = [40, 40, 300, 300, 3000, 10_000];

/** A text that follows the pattern, with some of its loops run many times. It ignores conditions. */
function pumped(root: Node, length: number, random: Random): string {
  const footprints = new Footprints();
  let room = length;
  function spell(node: Node): string {
    if (room-- < -length) return '';
    if (node.type === 'set') {
      const { has } = footprints.compiled(node.set);
      const members = CANDIDATES.filter((each) => has(each.codePointAt(0) as number));
      if (node.set.codePoint !== undefined) return String.fromCodePoint(node.set.codePoint);
      return (random.chance(0.7) ? members[0] : random.pick(members)) ?? '';
    }
    if (node.type === 'sequence') return node.items.map(spell).join('');
    if (node.type === 'alternatives') return spell(random.pick(node.items));
    if (node.type === 'capture' || node.type === 'atomic') return spell(node.body);
    if (node.type !== 'repeat') return '';
    const round = spell(node.body);
    const fitting = Math.max(1, Math.floor(room / (round.length + 1)));
    const rounds = Math.min(node.max, random.chance(0.5) ? fitting : Math.min(fitting, node.min + 1));
    room -= rounds * round.length;
    return round.repeat(rounds);
  }
  return spell(root);
}

function nearMiss(root: Node, random: Random): string {
  const length = random.pick(LENGTHS);
  const text = pumped(root, length, random);
  const beginning = text.slice(0, random.chance(0.5) ? -1 : random.integer(0, text.length));
  // Many beginnings in a row make each start of a search go far.
  const copies = random.chance(0.3) ? Math.ceil(length / (beginning.length + 1)) : 1;
  return beginning.repeat(copies) + random.pick(SPOILERS);
}

/** Calls of each kind on near misses. An invalid pattern gets one short call. */
export function nearMissQuestion(source: string, flags: string, random: Random): Question {
  const subject = { from: 'regex-unicode-utils', make: ['Pattern', source, flags] } as const;
  let root: Node;
  try {
    ({ root } = readRegex(source, flags));
  } catch {
    return { ...subject, calls: [['matches', ['']]] };
  }
  const calls: Call[] = [
    [random.pick(['matches', 'lookingAt']), [nearMiss(root, random)]],
    ['find', [nearMiss(root, random)]],
    random.chance(0.5) ? ['replaceAll', [nearMiss(root, random), '-']] : ['split', [nearMiss(root, random)]],
  ];
  return { ...subject, calls };
}
