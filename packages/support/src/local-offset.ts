/**
 * The milliseconds by which the host's time zone is ahead of UTC at an instant. Engines differ in whether
 * `getTimezoneOffset` has the seconds of an old offset, but their clocks all show them.
 */
export function localOffset(time: number): number {
  const date = new Date(time);
  const minutes = date.getMinutes() - date.getUTCMinutes();
  const hours = Math.round((-date.getTimezoneOffset() - minutes) / 60);
  return ((hours * 60 + minutes) * 60 + date.getSeconds() - date.getUTCSeconds()) * 1000;
}
