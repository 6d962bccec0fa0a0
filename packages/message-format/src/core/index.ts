export type { IcuOptions as MessageFormatOptions } from '../options.ts';
export type * from '../public-types.ts';
export { dateFormatter, numberFormatter, skeletonFormatter } from './formatters.ts';
export { MessageFormat } from './message-format.ts';
