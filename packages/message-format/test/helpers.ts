import { expect } from 'vitest';

export const DATE = new Date('2001-07-04T19:08:56Z');

/** An error with this code, and with whatever else is given. */
export const coded = (code, more = {}) => expect.objectContaining({ code, ...more });

/** An error with this code, whose message has this text. */
export const saying = (code, text) => coded(code, { message: expect.stringContaining(text) });

export const withoutOffsets = (tree) =>
  JSON.parse(JSON.stringify(tree, (key, value) => (key === 'start' || key === 'end' ? undefined : value)));
