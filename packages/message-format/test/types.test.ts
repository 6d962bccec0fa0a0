import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

test('the compiler checks the arguments of a literal pattern', () => {
  const { options } = ts.getParsedCommandLineOfConfigFile(pathOf('../tsconfig.json'), {}, ts.sys);
  const fixture = pathOf('fixtures/arguments.ts');
  const program = ts.createProgram([fixture], options);
  const faults = ts
    .getPreEmitDiagnostics(program, program.getSourceFile(fixture))
    .map(({ file, start, messageText }) => {
      const line = file && file.getLineAndCharacterOfPosition(start).line + 1;
      return `${line}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
    });
  expect(faults).toEqual([]);
});
