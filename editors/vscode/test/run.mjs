// Tries agdot.vsix in VS Code, in the chromium on PATH:
// node test/run.mjs [--only SUITE]... [--screenshot FILE] [--dark-screenshot FILE]
import { after, afterEach, before, describe } from 'node:test';
import { parseArgs } from 'node:util';
import { documentTests } from './suites/documents.mjs';
import { languageTests } from './suites/language.mjs';
import { markdownPreviewTests } from './suites/markdown-preview.mjs';
import { previewTests } from './suites/preview.mjs';
import { themeTests } from './suites/themes.mjs';
import { Editor } from './support/editor.mjs';

const { values } = parseArgs({
  options: {
    only: { type: 'string', multiple: true },
    screenshot: { type: 'string' },
    'dark-screenshot': { type: 'string' },
  },
});
const editor = new Editor();

const SUITES = {
  // It goes first, to see the extension before any DOT has started the server.
  documents: () => documentTests(editor),
  language: () => languageTests(editor),
  'markdown-preview': () => markdownPreviewTests(editor),
  preview: () => previewTests(editor),
  themes: () => themeTests(editor, { light: values.screenshot, dark: values['dark-screenshot'] }),
};

describe('the extension in VS Code', () => {
  before(() => editor.start());
  after(() => editor.stop());
  afterEach(async () => {
    await editor.page.keyboard.press('Escape');
    await editor.do('closeAll');
  });

  for (const name of values.only ?? Object.keys(SUITES)) SUITES[name]();
});
