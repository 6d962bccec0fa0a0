import { messageParts } from '@isoform/message-format';
import { expect, test } from 'vitest';

/** As ICU 78's MessagePattern lists them: type, index, length and value, without the two of the whole message. */
test.each([
  [
    'a{0}{ 12 }{b}',
    'doubleOptional',
    'ARG_START 1 1 NONE, ARG_NUMBER 2 1 0, ARG_LIMIT 3 1 NONE, ARG_START 4 1 NONE, ARG_NUMBER 6 2 12, ARG_LIMIT 9 1 NONE, ARG_START 10 1 NONE, ARG_NAME 11 1 0, ARG_LIMIT 12 1 NONE',
  ],
  [
    '{n , number , 0.0}{d,date}',
    'doubleOptional',
    'ARG_START 0 1 SIMPLE, ARG_NAME 1 1 0, ARG_TYPE 5 6 0, ARG_STYLE 13 4 0, ARG_LIMIT 17 1 SIMPLE, ARG_START 18 1 SIMPLE, ARG_NAME 19 1 0, ARG_TYPE 21 4 0, ARG_LIMIT 25 1 SIMPLE',
  ],
  [
    "it's '' '{x''y}' '#' '{",
    'doubleOptional',
    'INSERT_CHAR 3 0 39, SKIP_SYNTAX 6 1 0, SKIP_SYNTAX 8 1 0, SKIP_SYNTAX 12 1 0, SKIP_SYNTAX 15 1 0, INSERT_CHAR 18 0 39, INSERT_CHAR 20 0 39, SKIP_SYNTAX 21 1 0, INSERT_CHAR 23 0 39',
  ],
  ["it's ''a' b'", 'doubleRequired', 'SKIP_SYNTAX 2 1 0, SKIP_SYNTAX 6 1 0, SKIP_SYNTAX 8 1 0, INSERT_CHAR 12 0 39'],
  [
    '{n,selectordinal,=32767{}=-32768{}=-32769{}other{}}',
    'doubleOptional',
    'ARG_START 0 1 SELECTORDINAL, ARG_NAME 1 1 0, ARG_SELECTOR 17 6 0, ARG_INT 18 5 32767, MSG_START 23 1 1, MSG_LIMIT 24 1 1, ARG_SELECTOR 25 7 0, ARG_INT 26 6 -32768, MSG_START 32 1 1, MSG_LIMIT 33 1 1, ARG_SELECTOR 34 7 0, ARG_DOUBLE 35 6 -32769, MSG_START 41 1 1, MSG_LIMIT 42 1 1, ARG_SELECTOR 43 5 0, MSG_START 48 1 1, MSG_LIMIT 49 1 1, ARG_LIMIT 50 1 SELECTORDINAL',
  ],
  [
    "{n,choice, -∞ <a'|'| +1#b}",
    'doubleOptional',
    'ARG_START 0 1 CHOICE, ARG_NAME 1 1 0, ARG_DOUBLE 11 2 -Infinity, ARG_SELECTOR 14 1 0, MSG_START 15 0 1, SKIP_SYNTAX 16 1 0, SKIP_SYNTAX 18 1 0, MSG_LIMIT 19 1 1, ARG_INT 21 2 1, ARG_SELECTOR 23 1 0, MSG_START 24 0 1, MSG_LIMIT 25 0 1, ARG_LIMIT 25 1 CHOICE',
  ],
])('%s under %s', (pattern, apostropheMode, expected) => {
  const parts = messageParts(pattern, { apostropheMode }).map((part) => Object.values(part).join(' '));
  expect(parts).toEqual(['MSG_START 0 0 0', ...expected.split(', '), `MSG_LIMIT ${pattern.length} 0 0`]);
});
