// The start of a build in Rollup, and in Vite, which has the same hooks.
import { type Compiler, textOf } from './compiler.ts';

interface BuildContext {
  addWatchFile(path: string): void;
  warn(text: string): void;
  error(text: string): never;
}

export async function startBuild(compiler: Compiler, context: BuildContext): Promise<void> {
  const { errors, warnings, files, folders } = await compiler.refresh();
  for (const path of [...files, ...folders]) context.addWatchFile(path);
  for (const { text } of warnings) context.warn(text);
  if (errors.length > 0) context.error(textOf(errors));
}
