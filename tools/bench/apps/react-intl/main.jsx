import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { createIntl } from 'react-intl';
import { Page } from '../page.jsx';
import { load } from '../shop.js';

async function loadIntl(languages) {
  const { locale, messages, money } = await load(languages);
  return createIntl({ locale, messages, formats: { number: { money } } });
}

function Shop({ preferred }) {
  const [intl, setIntl] = useState(preferred);
  const t = (id, values) => intl.formatMessage({ id }, values);
  const terms = t('cart.terms', { link: (text) => <a href="/terms">{text}</a> });
  return <Page locale={intl.locale} t={t} terms={terms} onLanguage={(tags) => loadIntl(tags).then(setIntl)} />;
}

const root = createRoot(document.getElementById('root'));
loadIntl(navigator.languages).then((intl) => root.render(<Shop preferred={intl} />));
