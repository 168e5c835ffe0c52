import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

// A folder may import only from those before it.
const LAYERS = [
  'text',
  'syntax',
  'vocabulary',
  'graph',
  'reader',
  'source',
  'writer',
  'algorithms',
  'cgraph',
  'formatter',
  'document',
  'lint',
  'embedded',
  'diff',
  'adapters',
  'draw',
  'explorer',
  'page',
  'node',
  'editor',
  'cli',
];
const MAY_USE_NODE = ['node', 'editor', 'cli'];

// These folders are used through their index alone.
const WALLS = ['attributes', 'early-refusal'].map((folder) => ({
  regex: `/${folder}/(?!index\\.js$)`,
  message: `Import from ${folder}/index.js.`,
}));

// An assignment is a statement, or a part of the head of a `for`.
const STANDS_ALONE = ['ExpressionStatement > *', 'ForStatement > .init', 'ForStatement > .update'].join(', ');
const ONE_STEP_A_LINE = {
  'no-nested-ternary': 'error',
  'no-restricted-syntax': [
    'error',
    { selector: `AssignmentExpression:not(${STANDS_ALONE})`, message: 'Make this assignment a statement of its own.' },
    {
      selector:
        ':matches(IfStatement, WhileStatement, DoWhileStatement, ConditionalExpression) > .test UpdateExpression',
      message: 'Count in a statement of its own, not inside a condition.',
    },
  ],
};

const layerRules = LAYERS.map((layer, index) => {
  const barred = [...LAYERS.slice(index + 1), ...(layer === 'graph' ? ['syntax'] : [])];
  const patterns = barred.map((name) => ({ regex: `^(\\.\\./)+${name}/`, message: `${layer}/ may not use ${name}/.` }));
  patterns.push(...WALLS);
  const isPortable = !MAY_USE_NODE.includes(layer);
  if (isPortable) patterns.push({ regex: '^node:', message: `${layer}/ must run in a browser.` });
  return {
    files: [`src/${layer}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': isPortable ? ['error', 'process', 'Buffer'] : 'off',
    },
  };
});

export default defineConfig(
  // The extension needs packages of its own, and `npm run lint` in its folder checks it.
  { ignores: ['editors/', 'dist/', 'coverage/', 'test/api/*.d.ts', 'examples/browser/bundle.js'] },
  js.configs.recommended,
  { rules: ONE_STEP_A_LINE },
  { files: ['**/*.{js,mjs}'], languageOptions: { globals: globals.node } },
  { files: ['examples/browser/**'], languageOptions: { globals: globals.browser } },
  { files: ['test/**/*.ts', 'examples/**/*.ts'], extends: [typescript.configs.recommended] },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
      'no-control-regex': 'off',
    },
  },
  layerRules,
);
