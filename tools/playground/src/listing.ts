// Writes the code that a visitor can copy.

export interface Listing {
  /** The entry point of each name, without the scope. */
  readonly imports: Readonly<Record<string, string>>;
  readonly statement: string;
}

const IDENTIFIER = /^[a-z_$][\w$]*$/i;

export function literal(value: unknown): string {
  if (value instanceof Date) return `new Date(${literal(value.toJSON())})`;
  if (typeof value === 'string') return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  const entries = Object.entries(value).map(
    ([key, item]) => `${IDENTIFIER.test(key) ? key : literal(key)}: ${literal(item)}`,
  );
  return entries.length ? `{ ${entries.join(', ')} }` : '{}';
}

/** With `locale`, the statement may use that name. */
export function listing({ imports, statement }: Listing, locale?: { tag: string; jdk?: 17 | undefined }): string {
  const all = { ...(locale && { loadLocale: 'locale-data' }), ...imports };
  const header = Object.entries(all).map(([name, from]) => `import { ${name} } from "@isoform/${from}";\n`);
  const load =
    locale && `const locale = await loadLocale(${literal(locale.tag)}${locale.jdk ? ', { jdk: 17 }' : ''});\n`;
  return `${header.join('')}\n${load ?? ''}${statement};`;
}
