import { BLOCKS } from './blocks.generated.ts';
import { type CharSet, range } from './char-set.ts';

/** The Unicode block whose name, as Blocks.txt spells it, passes `isWanted`. */
export function findBlock(isWanted: (name: string) => boolean): CharSet | undefined {
  let start = 0;
  for (const [name, columns] of BLOCKS) {
    const end = start + columns * 16;
    if (name && isWanted(name)) return { ...range(start, end - 1), isBasic: false };
    start = end;
  }
  return undefined;
}
