import { Pattern } from '@isoform/regex-unicode-utils';
import { literalMayStall, readRegex } from '@isoform/regex-unicode-utils/internal';
import { reading } from '../failure.ts';
import { ExitCode, type Io, write } from '../io.ts';

const STALL_WARNING =
  'warning: this literal may stall on a text that almost matches, since it can read one text in many ways. ' +
  'For untrusted text use Pattern from @isoform/regex-unicode-utils, which cannot.\n';

export default async function regex([source]: [string], { flags = '' }: { flags?: string }, io: Io): Promise<ExitCode> {
  await write(io.stdout, `${reading(source, () => new Pattern(source, flags).toRegExp())}\n`);
  if (literalMayStall(readRegex(source, flags))) await write(io.stderr, STALL_WARNING);
  return ExitCode.ok;
}
