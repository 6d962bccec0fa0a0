// Serves and emits the manual as pages under manual/, so that the playground's links lead somewhere wherever it is hosted.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Marked } from 'marked';
import type { Plugin } from 'vite';
import { anchorOf, pages, read, root } from '../checks/src/docs/pages.ts';

const STYLE = `:root { color-scheme: light dark; font: 16px/1.55 system-ui, sans-serif }
body { max-width: 56rem; margin: 0 auto; padding: 1rem } img { max-width: 100% }
pre, table { display: block; overflow-x: auto } pre { padding: .7rem; background: #8882 } table { border-collapse: collapse }
th, td { padding: .3rem .6rem; border: 1px solid #8886; text-align: left; vertical-align: top }`;
const CONTENT_TYPES: Readonly<Record<string, string>> = { html: 'text/html', svg: 'image/svg+xml', png: 'image/png' };

const markdown = new Marked({
  walkTokens(token) {
    if (token.type === 'link' && !/^https?:/.test(token.href)) token.href = token.href.replace(/\.md(?=#|$)/, '.html');
  },
  renderer: {
    heading({ tokens, depth, text }) {
      return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>`;
    },
  },
});

function htmlOf(page: string): string {
  const head = `<meta charset="utf-8"><meta name="viewport" content="width=device-width"><link rel="icon" href="data:,">`;
  return `<!doctype html><html lang="en">${head}<title>Isoform</title><style>${STYLE}</style>${markdown.parse(read(page))}`;
}

/** The content of each file by its path in the site. */
function files(): Map<string, () => string | Buffer> {
  const pictures = readdirSync(join(root, 'docs')).filter((name) => /\.(png|svg)$/.test(name));
  const others = [...pictures.map((name) => `docs/${name}`), 'LICENSE', 'packages/locale-data/LICENSE-UNICODE'];
  return new Map<string, () => string | Buffer>([
    ...pages().map((page) => [`manual/${page.replace(/md$/, 'html')}`, () => htmlOf(page)] as const),
    ...others.map((path) => [`manual/${path}`, () => readFileSync(join(root, path))] as const),
  ]);
}

export const manual: Plugin = {
  name: 'manual',
  configureServer(server) {
    server.middlewares.use(({ url = '' }, response, next) => {
      const content = url.startsWith('/manual/') && files().get(url.slice(1));
      if (!content) return next();
      response.setHeader('content-type', CONTENT_TYPES[url.replace(/.*\./, '')] ?? 'text/plain');
      response.end(content());
    });
  },
  generateBundle() {
    for (const [fileName, content] of files()) this.emitFile({ type: 'asset', fileName, source: content() });
  },
};
