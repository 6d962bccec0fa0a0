// ICU 78 is the copy inside Node 20.20. A small addon, compiled against the system's ICU headers, reaches its C++ API.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compiled } from '../cache.ts';
import type { Launch } from '../oracle.ts';

const ADDON = 'icu.node';
const nodeHeaders = join(dirname(process.execPath), '..', 'include', 'node');

function whatIsMissing(): string | undefined {
  const { icu = 'none' } = process.versions;
  if (!icu.startsWith('78.')) return `this Node embeds ICU ${icu}; use one with ICU 78, such as Node 20.20`;
  if (!existsSync(join(nodeHeaders, 'node_api.h'))) return `Node's headers are not in ${nodeHeaders}`;
  const probe = spawnSync('g++', ['-E', '-xc++', '-'], { input: '#include <unicode/uversion.h>', stdio: 'pipe' });
  if (probe.error) return 'g++ is not installed';
  return probe.status === 0 ? undefined : "ICU's headers are not installed (Debian: libicu-dev)";
}

function compile(sources: string[], outFolder: string): void {
  const input = sources.map((file) => (file.endsWith('.cc') ? `#include "${file}"\n` : '')).join('');
  const flags = ['-std=c++17', '-O1', '-w', '-shared', '-fPIC', '-fno-lifetime-dse', `-I${nodeHeaders}`];
  const { status, stderr } = spawnSync('g++', [...flags, '-o', join(outFolder, ADDON), '-xc++', '-'], { input });
  if (status !== 0) throw new Error(`The ICU bindings do not compile:\n${stderr}`);
}

export function launchIcu(): Launch {
  const missing = whatIsMissing();
  if (missing) return { missing };
  const addon = join(compiled('icu', process.version, compile), ADDON);
  return { command: [process.execPath, '--import', 'tsx', fileURLToPath(new URL('main.ts', import.meta.url)), addon] };
}
