// The boundaries of docs/architecture.md. `npm run lint` holds them.
const LIBRARIES =
  'support|decimal-core|plural-rules|choice-format|number-pattern|date-pattern|message-format|regex-unicode-utils';
const FRONT_ENDS = 'icu|java|skeleton|spellout|core|mf2|runtime|internal';

const rule = (name, from, to) => ({ name, severity: 'error', from, to });

module.exports = {
  forbidden: [
    rule('no-cycle', {}, { circular: true }),
    rule('packages-do-not-use-tools', { path: '^packages/' }, { path: '^(tools|examples)/' }),
    rule(
      'other-packages-only-by-their-entries',
      { path: '^packages/([^/]+)/' },
      { path: '^packages/[^/]+/src/', pathNot: ['^packages/$1/', '/index\\.ts$'] },
    ),
    rule(
      'libraries-use-only-libraries',
      { path: `^packages/(${LIBRARIES})/` },
      { pathNot: `^packages/(${LIBRARIES})/` },
    ),
    rule(
      'shared-folders-know-no-front-end',
      { path: '^packages/([^/]+)/src/[^/]+/', pathNot: `^packages/[^/]+/src/(${FRONT_ENDS})/` },
      { path: `^packages/$1/src/(${FRONT_ENDS})/` },
    ),
    rule('icu-does-not-know-java', { path: '^packages/([^/]+)/src/icu/' }, { path: '^packages/$1/src/java/' }),
    rule('java-does-not-know-icu', { path: '^packages/([^/]+)/src/java/' }, { path: '^packages/$1/src/icu/' }),
    rule('cases-do-not-know-checks', { path: '^tools/cases/' }, { path: '^tools/(checks|bench)/' }),
  ],
  options: {
    doNotFollow: { path: 'node_modules|/dist/' },
    tsConfig: { fileName: 'tsconfig.json' },
    // Imports of types count too.
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'default'] },
  },
};
