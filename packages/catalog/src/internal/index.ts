// For the other Isoform packages only, and free to change.
export { catalogsOf } from '../catalog.ts';
export { byPlace, unreadable } from '../diagnostic.ts';
export { CATALOG_OPTION_NAMES, COMPILE_OPTION_NAMES } from '../options.ts';
export { formatOf } from '../paths/readings.ts';
export { tooLarge } from '../read/read-catalog.ts';
export { type FolderContents, type Input, readFolder } from '../read/read-folder.ts';
