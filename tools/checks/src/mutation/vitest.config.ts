// The tests that may kill the mutants of one package. Stryker runs them once for each mutant, so starting must be cheap.
import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';
import workspace from '../../../../vitest.config.ts';

/** Files whose tests take seconds. A run ends at its first failure, so these come last. */
const SLOW = /\/(bounds|matchers|cost|utilities|limits|types|paths|bad-input|quick-parse)\.test\.ts$/;

class SlowLast extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ moduleId }: TestSpecification): string => `${Number(SLOW.test(moduleId))} ${moduleId}`;
    return [...files].sort((a, b) => rank(a).localeCompare(rank(b)));
  }
}

export default defineConfig({
  ...workspace,
  test: {
    ...workspace.test,
    include: [`packages/${process.env.MUTATED_PACKAGE}/test/**/*.test.ts`, 'tools/checks/src/mutation/recorded.ts'],
    // The files share a worker, and `fresh-modules.ts` gives each its own copy of the sources.
    isolate: false,
    setupFiles: ['tools/checks/src/mutation/fresh-modules.ts'],
    sequence: { sequencer: SlowLast },
  },
});
