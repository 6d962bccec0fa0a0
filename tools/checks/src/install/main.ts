// npm run check:install -- [libraries | toolchains | example | git]…: installs Isoform in each way that users can, and uses it.
import assert from 'node:assert/strict';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { pnpm, readManifest, root, run } from '../../../release/src/workspace.ts';
import { newProject, npmInstall, useCommand, useLibraries } from './consumer.ts';
import { editCatalog, installExample, useShop, visit, viteOf } from './example.ts';
import { check, packAll, scratchFolder, type Tarball } from './tarballs.ts';
import { addToolchainFiles, BUNDLERS, bundleEveryLocale, TOOLS, useBundler, useJest } from './toolchains.ts';
import { USAGES } from './usages.ts';

/** They are tried through the command and the bundlers. */
const TOOL_PACKAGES = ['catalog-files', 'cli', 'unplugin'];

let packed: Tarball[] | undefined;
const allTarballs = (): Tarball[] => (packed ??= packAll());

async function checkLibraries(): Promise<void> {
  const tarballs = allTarballs();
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
  for (const tarball of tarballs.filter(({ id }) => !TOOL_PACKAGES.includes(id)))
    await check(`pnpm: ${tarball.name} alone`, () => installAlone(tarball));
}

async function checkToolchains(): Promise<void> {
  const project = newProject({ devDependencies: TOOLS });
  await check('npm: all tarballs', () => {
    npmInstall(project, ...allTarballs().map(({ file }) => file));
    useLibraries(project, USAGES, '@isoform/');
    useCommand(project);
  });
  addToolchainFiles(project);
  for (const bundler of BUNDLERS) await check(`the plugin in ${bundler}`, () => useBundler(project, bundler));
  for (const bundler of ['vite', 'webpack'])
    await check(`every locale in ${bundler}`, () => bundleEveryLocale(project, bundler));
  await check('compiled catalogs in Jest', () => useJest(project));
}

async function checkExample(): Promise<void> {
  const project = installExample(allTarballs());
  await check('examples/react, built', async () => {
    run(project, 'npm', 'run', 'build');
    await visit(project, viteOf(project), 'preview', useShop);
  });
  await check('examples/react, under the dev server', () =>
    visit(project, viteOf(project), 'dev', async (page, url) => {
      await useShop(page, url);
      await editCatalog(project, page);
    }),
  );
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

const GROUPS = { libraries: checkLibraries, toolchains: checkToolchains, example: checkExample, git: checkGit };
const wanted = process.argv.slice(2);
const unknown = wanted.find((name) => !(name in GROUPS));
if (unknown) throw new Error(`There is no check ${unknown}; choose among ${Object.keys(GROUPS).join(', ')}`);
for (const [name, checkGroup] of Object.entries(GROUPS)) {
  if (wanted.length === 0 || wanted.includes(name)) await checkGroup();
}
