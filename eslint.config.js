import js from '@eslint/js';
import typescript from 'typescript-eslint';

export default typescript.config(
  { ignores: ['build', 'dist'] },
  js.configs.recommended,
  // tsc finds undefined names in source, and running them finds those in tests.
  { rules: { 'no-undef': 'off', eqeqeq: 'error' } },
  {
    files: ['{wasm,web}/src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      // Lit calls a template's listeners with the element as `this`.
      '@typescript-eslint/unbound-method': 'off',
    },
  },
  // ES5 must name the error that it catches.
  {
    files: ['web/src/browsers/*.js'],
    rules: { 'no-unused-vars': ['error', { caughtErrors: 'none' }] },
  },
  { files: ['tests/**/*.ts'], extends: [typescript.configs.recommended] },
);
