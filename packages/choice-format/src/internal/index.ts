// For the other Isoform packages only, and free to change.
export { readJavaChoices } from '../java/read.ts';
export { writeJavaChoices } from '../java/write.ts';
