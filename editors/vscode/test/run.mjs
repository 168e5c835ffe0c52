// Tries agdot.vsix in VS Code, in the chromium on PATH: node test/run.mjs [--screenshot FILE] [--dark-screenshot FILE]
import { after, afterEach, before, describe } from 'node:test';
import { parseArgs } from 'node:util';
import { languageTests } from './suites/language.mjs';
import { previewTests } from './suites/preview.mjs';
import { themeTests } from './suites/themes.mjs';
import { Editor } from './support/editor.mjs';

const { values } = parseArgs({ options: { screenshot: { type: 'string' }, 'dark-screenshot': { type: 'string' } } });
const editor = new Editor();

describe('the extension in VS Code', () => {
  before(() => editor.start());
  after(() => editor.stop());
  afterEach(async () => {
    await editor.page.keyboard.press('Escape');
    await editor.do('closeAll');
  });

  languageTests(editor);
  previewTests(editor);
  themeTests(editor, { light: values.screenshot, dark: values['dark-screenshot'] });
});
