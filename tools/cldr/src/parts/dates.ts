export const dates = (_tag: string): object => ({});
