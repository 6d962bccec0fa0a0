// npm run check:install -- [tarballs | git]: installs Isoform in each way that users can, and uses it.
import assert from 'node:assert/strict';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { pnpm, readManifest, root, run } from '../../../release/src/workspace.ts';
import { buildViteApp, newProject, useCommand, useLibraries } from './consumer.ts';
import { check, packAll, scratchFolder, type Tarball } from './tarballs.ts';
import { USAGES } from './usages.ts';

const npmInstall = (project: string, ...specs: string[]): string =>
  run(project, 'npm', 'install', '--no-audit', '--no-fund', ...specs);

async function checkTarballs(): Promise<void> {
  const tarballs = packAll();
  const overrides = Object.fromEntries(tarballs.map(({ name, file }) => [name, `file:${file}`]));
  // pnpm lets a package see only what it declares, so this shows that each library's own dependencies are enough.
  function installAlone({ name, id }: Tarball): void {
    const project = newProject({ dependencies: { [name]: overrides[name] }, pnpm: { overrides } });
    pnpm(project, 'install', '--no-frozen-lockfile', '--config.hoist=false');
    useLibraries(
      project,
      USAGES.filter(({ from }) => from.split('/')[0] === id),
      '@isoform/',
    );
  }
  for (const tarball of tarballs.filter(({ id }) => id !== 'cli'))
    await check(`pnpm: ${tarball.name} alone`, () => installAlone(tarball));

  const project = newProject({});
  await check('npm: all tarballs', () => {
    npmInstall(project, ...tarballs.map(({ file }) => file));
    useLibraries(project, USAGES, '@isoform/');
    useCommand(project);
  });
  await check('a Vite app that calls loadLocale', () => buildViteApp(project, '@isoform/'));
}

/** Both work on the last commit, not on the working tree. */
async function checkGit(): Promise<void> {
  await check('npm: the git repository', () => {
    const project = newProject({});
    npmInstall(project, `git+${pathToFileURL(root).href.replace(/\/$/, '')}`);
    useLibraries(project, USAGES, 'isoform/');
    useCommand(project);
  });
  await check('changeset version and a dry-run publish', () => {
    const clone = scratchFolder();
    run(clone, 'git', 'clone', '--quiet', root, '.');
    pnpm(clone, 'install', '--frozen-lockfile');
    writeFileSync(join(clone, '.changeset/trial.md'), '---\n"@isoform/cli": patch\n---\n\nA trial.\n');
    pnpm(clone, 'exec', 'changeset', 'version');
    const { version } = readManifest(join(clone, 'packages/cli'));
    assert.notEqual(version, readManifest(join(root, 'packages/cli')).version);
    assert(existsSync(join(clone, 'packages/cli/CHANGELOG.md')));
    pnpm(clone, 'publish', '--recursive', '--dry-run', '--no-git-checks', '--force');
    return version;
  });
}

const [, , only] = process.argv;
if (only !== 'git') await checkTarballs();
if (only !== 'tarballs') await checkGit();
