import { readFileSync } from 'node:fs';

/** A Vite plugin that compiles each message during the build, as each library's own command does. */
export const precompile = (compile) => ({
  name: 'precompile',
  load(id) {
    if (!/messages\/\w+\.json$/.test(id)) return undefined;
    const messages = Object.entries(JSON.parse(readFileSync(id, 'utf8')));
    return JSON.stringify(Object.fromEntries(messages.map(([key, message]) => [key, compile(message)])));
  },
});
