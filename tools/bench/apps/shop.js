// What the two apps have in common. Neither library matches languages or knows a region's currency.
export const LANGUAGES = { 'en-US': 'English', 'de-DE': 'Deutsch', 'de-CH': 'Deutsch (Schweiz)', 'fr-FR': 'Français' };
export const PRICE = 649.5;
export const DEADLINE = new Date('2030-01-15T16:30Z');

const CURRENCIES = { 'en-US': 'USD', 'de-DE': 'EUR', 'de-CH': 'CHF', 'fr-FR': 'EUR' };

export async function load(languages) {
  const tags = Object.keys(LANGUAGES);
  const nearest = (wanted) => (tags.includes(wanted) ? wanted : tags.find((tag) => tag.startsWith(wanted.slice(0, 2))));
  const locale = languages.map(nearest).find(Boolean) ?? 'en-US';
  const { default: messages } = await import(`./messages/${locale.slice(0, 2)}.json`);
  return { locale, messages, money: { style: 'currency', currency: CURRENCIES[locale] } };
}
