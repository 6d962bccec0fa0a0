// Sound inputs for the parsers that the reference check has no questions for.
import type { Topic } from '@isoform/reference/question';

export type Source = Pick<Topic, 'name' | 'generate'>;

export const unreferencedSources: readonly Source[] = [];
