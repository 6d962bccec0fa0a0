import { parse } from '@formatjs/icu-messageformat-parser';
import { precompile } from '../precompile.js';

export default {
  plugins: [precompile(parse)],
  resolve: { alias: { '@formatjs/icu-messageformat-parser': '@formatjs/icu-messageformat-parser/no-parser.js' } },
};
