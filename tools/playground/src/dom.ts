// The page is built only from elements and text nodes, never from markup, so what users type stays text.

export type Child = Node | string;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  children: readonly Child[] = [],
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  for (const child of children) made.append(child);
  return made;
}

export function byId<Type extends HTMLElement>(id: string): Type {
  return document.getElementById(id) as Type;
}

export function section(title: string, ...children: Child[]): HTMLElement {
  return element('section', { className: 'card' }, [element('h2', {}, [title]), ...children]);
}

/** The first cell of each row names it. */
export function table(header: readonly string[], rows: readonly (readonly Child[])[]): HTMLElement {
  const head = element(
    'tr',
    {},
    header.map((title) => element('th', { scope: 'col' }, [title])),
  );
  const cell = (child: Child, index: number): HTMLElement =>
    index ? element('td', {}, [child]) : element('th', { scope: 'row' }, [child]);
  return element('table', {}, [head, ...rows.map((cells) => element('tr', {}, cells.map(cell)))]);
}
