const STEPS_PER_REPORT = 1000;

/** A function to call after each of `total` steps. */
export function progressOf(total: number, onProgress?: (share: number) => void): () => void {
  let done = 0;
  return () => {
    if (++done % STEPS_PER_REPORT === 0) onProgress?.(Math.min(1, done / total));
  };
}
