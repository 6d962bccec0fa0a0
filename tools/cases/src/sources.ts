import type { LoadEntry } from './answer.ts';

const modules = new Map<string, ReturnType<LoadEntry>>();

/** Loads entry points by name, which tsconfig.json points at the sources. */
export const loadSource: LoadEntry = (from) => {
  const module = modules.get(from) ?? import(/* @vite-ignore */ sourceOf(from));
  modules.set(from, module);
  return module;
};

function sourceOf(from: string): string {
  if (from === 'locale-data') return '@isoform/locale-data';
  const [name, ...entry] = from.split('/');
  return new URL(['../../../packages', name, 'src', ...entry, 'index.ts'].join('/'), import.meta.url).href;
}
