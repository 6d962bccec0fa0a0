import isoform from '@isoform/unplugin/vite';

const locales = ['en-US', 'de-DE', 'de-CH', 'fr-FR'];

export default {
  plugins: [isoform({ paths: 'server/src/main/resources', out: 'src/messages', locales, tags: true, verbatim: true })],
};
