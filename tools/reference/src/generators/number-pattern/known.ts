import type { KnownDifference } from '../../question.ts';
export const KNOWN: Record<'icu' | 'java', KnownDifference[]> = { icu: [], java: [] };
