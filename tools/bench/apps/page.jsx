import { useState } from 'react';
import { DEADLINE, LANGUAGES, PRICE } from './shop.js';

export function Page({ locale, t, terms, onLanguage }) {
  const [books, setBooks] = useState(1);
  return (
    <main lang={locale}>
      <h1>{t('shop.title')}</h1>
      <label>
        {t('shop.language')}{' '}
        <select value={locale} onChange={({ target }) => onLanguage([target.value])}>
          {Object.entries(LANGUAGES).map(([tag, name]) => (
            <option key={tag} value={tag}>
              {name}
            </option>
          ))}
        </select>
      </label>
      <p id="total">{t('cart.total', { books, total: books * PRICE })}</p>
      <button type="button" onClick={() => setBooks(books + 1)}>
        {t('cart.add')}
      </button>
      <p id="deadline">{t('cart.deadline', { deadline: DEADLINE })}</p>
      <p id="terms">{terms}</p>
    </main>
  );
}
