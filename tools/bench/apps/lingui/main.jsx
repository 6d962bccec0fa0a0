import { i18n } from '@lingui/core';
import { I18nProvider, Trans, useLingui } from '@lingui/react';
import { createRoot } from 'react-dom/client';
import { Page } from '../page.jsx';
import { load } from '../shop.js';

let formats;
async function activate(languages) {
  const { locale, messages, money } = await load(languages);
  formats = { money, short: { timeStyle: 'short' } };
  i18n.loadAndActivate({ locale, messages });
}

function Shop() {
  const { _ } = useLingui();
  const t = (id, values) => _(id, values, { formats });
  // biome-ignore lint/a11y/useAnchorContent: Trans fills it.
  const terms = <Trans id="cart.terms" components={{ link: <a href="/terms" /> }} />;
  return <Page locale={i18n.locale} t={t} terms={terms} onLanguage={activate} />;
}

const root = createRoot(document.getElementById('root'));
activate(navigator.languages).then(() =>
  root.render(
    <I18nProvider i18n={i18n}>
      <Shop />
    </I18nProvider>,
  ),
);
