import { type ReactNode, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { loadMessages, type Translator } from './messages/index.mjs';

const load = (languages: string | readonly string[]) => loadMessages(languages, { timeZone: 'local' });

const LANGUAGES = { 'en-US': 'English', 'de-DE': 'Deutsch', 'de-CH': 'Deutsch (Schweiz)', 'fr-FR': 'Français' };
const PRICE = 649.5;
const DEADLINE = new Date('2030-01-15T16:30Z');

function Shop({ preferred }: { preferred: Translator }) {
  // `t` is a function, which React would call if it were the state itself.
  const [{ t }, setMessages] = useState({ t: preferred });
  const [books, setBooks] = useState(1);
  return (
    <main lang={t.locale}>
      <h1>{t('shop.title')}</h1>
      <label>
        {t('shop.language')}{' '}
        <select value={t.locale} onChange={async ({ target }) => setMessages({ t: await load(target.value) })}>
          {Object.entries(LANGUAGES).map(([tag, name]) => (
            <option key={tag} value={tag}>
              {name}
            </option>
          ))}
        </select>
      </label>
      <p id="total">{t('cart.total', [books, books * PRICE])}</p>
      <button type="button" onClick={() => setBooks(books + 1)}>
        {t('cart.add')}
      </button>
      <p id="deadline">{t('cart.deadline', [DEADLINE])}</p>
      <p id="terms">{t.rich('cart.terms', { link: (text: ReactNode) => <a href="/terms">{text}</a> })}</p>
    </main>
  );
}

const root = createRoot(document.getElementById('root') as HTMLElement);
load(navigator.languages).then((t) => root.render(<Shop preferred={t} />));
