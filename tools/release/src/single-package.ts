// The root's `prepare`. An install from git cannot follow workspace links, so the built packages are copied into
// one, `isoform`, in which each is a subpath and imports the others through that name.
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { packages, root } from './workspace.ts';

const target = join(root, 'dist');
rmSync(target, { recursive: true, force: true });

for (const { id, folder } of packages()) {
  for (const name of readdirSync(join(folder, 'dist'), { recursive: true, encoding: 'utf8' })) {
    const [from, to] = [join(folder, 'dist', name), join(target, id, name)];
    const stats = statSync(from);
    if (stats.isDirectory()) continue;
    mkdirSync(dirname(to), { recursive: true });
    // Error messages and the imports of compiled catalogs change too, and so name what the user has installed.
    writeFileSync(to, readFileSync(from, 'utf8').replaceAll('@isoform/', 'isoform/'), { mode: stats.mode });
  }
}
copyFileSync(join(root, 'packages/locale-data/LICENSE-UNICODE'), join(target, 'LICENSE-UNICODE'));
