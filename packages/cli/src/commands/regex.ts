import { Pattern } from '@isoform/regex-unicode-utils';
import { reading } from '../failure.ts';
import { ExitCode, type Io, write } from '../io.ts';

export default async function regex([source]: [string], { flags }: { flags?: string }, io: Io): Promise<ExitCode> {
  await write(io.stdout, `${reading(source, () => new Pattern(source, flags).toRegExp())}\n`);
  return ExitCode.ok;
}
