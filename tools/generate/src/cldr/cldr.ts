import { existsSync, readFileSync } from 'node:fs';

const fileOf = (path: string): URL => new URL(`../../node_modules/${path}`, import.meta.url);

/** Reads a file of the pinned CLDR packages, such as `cldr-core/supplemental/plurals.json`. The caller states its shape. */
export function cldr<Shape>(path: string): Shape {
  return JSON.parse(readFileSync(fileOf(path), 'utf8'));
}

export function cldrHas(path: string): boolean {
  return existsSync(fileOf(path));
}

/** The content of one of cldr-core's supplemental files. */
export function supplemental<Shape>(name: string): Shape {
  return cldr<{ supplemental: Shape }>(`cldr-core/supplemental/${name}.json`).supplemental;
}

/** The files of the locale that was last asked for. All of CLDR would not fit in memory. */
let recent = { tag: '', files: new Map<string, unknown>() };

/** The content of a locale's file, such as `localeFile('numbers', 'de', 'currencies')`. The caller must not change it. */
export function localeFile<Shape>(group: string, tag: string, name: string): Shape {
  if (recent.tag !== tag) recent = { tag, files: new Map() };
  const path = `cldr-${group}-full/main/${tag}/${name}.json`;
  if (!recent.files.has(path)) recent.files.set(path, cldr<{ main: Record<string, Shape> }>(path).main[tag]);
  return recent.files.get(path) as Shape;
}
