/** A package.json as npm writes it, but with each of the many entries for locales on one line. */
export function manifestText(manifest: object): string {
  const text = JSON.stringify(manifest, null, 2);
  const entries = /^ {4}"[^"]+": \{\n( {6}"import": \{\n)?.*\n.*\/locales\/[\s\S]*?^ {4}\}/gm;
  return `${text.replace(entries, (entry) => `    ${entry.replace(/\s/g, '')}`)}\n`;
}
