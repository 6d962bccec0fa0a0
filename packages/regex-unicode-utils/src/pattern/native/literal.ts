// The RegExp that users take away. Unlike the native matcher, it must serve every text by itself.
import { syntaxError } from '@isoform/support/internal';
import { Footprints } from '../footprints.ts';
import type { Regex } from '../syntax/tree.ts';
import { CostModel, withoutFinalRun } from './cost.ts';
import { findObstacle } from './obstacles.ts';
import { translate } from './translate.ts';

export function toLiteral({ root, source }: Regex): RegExp {
  const refuse = (reason: string, offset: number): Error =>
    syntaxError(`No RegExp has the same meaning: ${reason}. Use Pattern's own methods`, source, offset, 'unsupported');
  const obstacle = findObstacle(root);
  if (obstacle) throw refuse(obstacle.reason, obstacle.offset);
  const translation = translate(root, 'literal');
  if (translation.groupNumbers.some((native, group) => native !== group)) {
    throw refuse('a stand-in for an atomic group would shift the numbers of the groups after it', 0);
  }
  try {
    return new RegExp(translation.source, 'u');
  } catch {
    throw refuse('it is too large for this runtime, or needs Unicode properties or named groups that it lacks', 0);
  }
}

const SAMPLE_LENGTH = 1000;
const STALLING_STEPS = 100_000_000;

/** False if trying the literal at one position of 1,000 characters is sure to take under 100,000,000 steps. */
export function literalMayStall({ root }: Regex): boolean {
  return new CostModel(withoutFinalRun(root), new Footprints()).costAt(SAMPLE_LENGTH) > STALLING_STEPS;
}
