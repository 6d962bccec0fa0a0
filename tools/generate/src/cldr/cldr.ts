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

/** The content of a locale's file, such as `localeFile('numbers', 'de', 'currencies')`. */
export function localeFile<Shape>(group: string, tag: string, name: string): Shape {
  return cldr<{ main: Record<string, Shape> }>(`cldr-${group}-full/main/${tag}/${name}.json`).main[tag] as Shape;
}
