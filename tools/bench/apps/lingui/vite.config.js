import { compileMessage } from '@lingui/message-utils/compileMessage';
import { precompile } from '../precompile.js';

export default { plugins: [precompile(compileMessage)] };
