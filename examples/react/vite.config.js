import isoform from '@isoform/unplugin/vite';

const locales = ['en-US', 'de-DE', 'de-CH', 'fr-FR'];
const options = { locales, tags: true, verbatim: true, amounts: false };

export default { plugins: [isoform({ paths: 'server/src/main/resources', out: 'src/messages', ...options })] };
