// Uses the installed packages with the tools that applications are built with.
import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { run } from '../../../release/src/workspace.ts';

const fixture = fileURLToPath(new URL('../../test/fixtures/toolchains', import.meta.url));

export const BUNDLERS = ['vite', 'webpack', 'rollup', 'esbuild'] as const;

/** The tools are too heavy for the workspace, so the project that tries them installs them. */
export const TOOLS: Record<string, string> = JSON.parse(readFileSync(join(fixture, 'tools.json'), 'utf8'));

export function addToolchainFiles(project: string): void {
  cpSync(fixture, project, { recursive: true });
}

/** The script builds, breaks a catalog and watches, and fails unless the plugin does its work. */
export function useBundler(project: string, bundler: string): string {
  return run(project, process.execPath, 'try-plugin.mjs', bundler).trim();
}

/** Without the plugin, `loadLocale` brings every locale, but none with the entry. */
export function bundleEveryLocale(project: string, bundler: string): string {
  return run(project, process.execPath, 'every-locale.mjs', bundler).trim();
}

export function useJest(project: string): void {
  const bin = (name: string): string => join(project, 'node_modules/.bin', name);
  writeFileSync(join(project, 'de.json'), JSON.stringify({ total: '{n, plural, one {# Buch} other {# Bücher}}' }));
  run(project, bin('isoform'), 'compile', 'de.json', '--out', 'for-jest', '--module-format', 'commonjs');
  const results = JSON.parse(run(project, bin('jest'), '--json', '--env', 'jsdom', '--runInBand', 'jest.test.cjs'));
  assert(results.numPassedTests > 0, 'Jest ran no test');
}
