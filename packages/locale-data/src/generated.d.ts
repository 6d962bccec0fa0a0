/** tools/generate writes this module, with the data. */
declare module '#loaders' {
  export const loaders: import('./loaders.ts').Loaders;
}
