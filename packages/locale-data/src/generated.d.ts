/** tools/generate writes this module, with the data. */
declare module '#registry' {
  export const registry: import('./registry.ts').Registry;
}
