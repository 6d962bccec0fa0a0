// npm run tables writes the `exports` of @isoform/locale-data; tables:check only compares them.
import { commitTable } from './commit-table.ts';
import { manifestText } from './manifest-text.ts';
import { Layout } from './modules/layout.ts';
import { MANIFEST_PATH, manifestWith } from './modules/manifest.ts';
import { chooseRoutes } from './modules/routes.ts';

const layout = new Layout();
commitTable(MANIFEST_PATH, manifestText(manifestWith(chooseRoutes((tag, part) => layout.valueFor(tag, part).owner))));
