// A real VS Code in Chromium, with the content of agdot.vsix installed.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { launchChromium } from '../../../../test/browser/chromium.mjs';
import { serveSite } from './site.mjs';

/** Generous, for a slow machine. Nothing waits this long unless it fails. */
const PATIENCE_MILLISECONDS = Number(process.env.PATIENCE_SECONDS ?? 120) * 1000;
const POLL_MILLISECONDS = 100;
const STORING_MILLISECONDS = 3000;
const NO_OTHER_HOST =
  '--host-resolver-rules=MAP code.localhost 127.0.0.1, MAP *.code.localhost 127.0.0.1, MAP * ~NOTFOUND';

/** Tries until the assertions hold, and returns what they return. */
export async function eventually(assertions) {
  const deadline = Date.now() + PATIENCE_MILLISECONDS;
  for (;;) {
    try {
      return await assertions();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await pause(POLL_MILLISECONDS);
    }
  }
}

/** Waits until `look` gives a value that equals, or a text that matches, what is expected. */
export function becomes(look, expected) {
  const compare = expected instanceof RegExp ? assert.match : assert.deepEqual;
  return eventually(async () => compare(await look(), expected));
}

export class Editor {
  async start() {
    this.folder = mkdtempSync(join(tmpdir(), 'agdot-vsix-'));
    execFileSync('unzip', ['-q', join(import.meta.dirname, '../../agdot.vsix'), '-d', this.folder]);
    this.site = await serveSite(join(this.folder, 'extension'));
    this.browser = await launchChromium([NO_OTHER_HOST, '--disable-gpu', '--disable-quic']);
    this.page = await this.browser.newPage({ viewport: { width: 1160, height: 460 } });
    this.page.setDefaultTimeout(PATIENCE_MILLISECONDS);
    await this.page.goto(`${this.site.origin}/support/workbench.html`);
    await eventually(() => this.do('closeAll'));
    await this.command('workbench.action.closeSidebar');
  }

  /** VS Code stores its editors and their backups a moment after a change, or when it loses the focus. */
  async reload() {
    await pause(STORING_MILLISECONDS);
    await this.page.evaluate(() => globalThis.dispatchEvent(new Event('blur')));
    await pause(STORING_MILLISECONDS);
    await this.page.reload();
    await eventually(() => this.do('text'));
  }

  async stop() {
    await this.browser?.close();
    this.site?.close();
    rmSync(this.folder, { recursive: true, force: true });
  }

  command(...call) {
    return this.page.evaluate((values) => globalThis.workbench.commands.executeCommand(...values), call);
  }

  /** One of the actions of driver/driver.js. */
  do(...action) {
    return this.command('driver.do', ...action);
  }

  async open(path, text) {
    await this.do('write', path, text);
    await this.do('open', path);
  }

  /** Opens a file and its preview, and waits for the page. */
  async preview(path, text, command = 'agdot.showPreview') {
    await this.open(path, text);
    await this.command(command);
    return this.webviewWith('button[name=fit]');
  }

  /** The frame of the webview that has such an element. */
  webviewWith(selector) {
    return eventually(async () => {
      for (const frame of this.page.frames().filter((candidate) => candidate.parentFrame())) {
        const isShown = await frame.locator(selector).first().isVisible();
        if (isShown) return frame;
      }
      throw new Error(`no webview shows ${selector}`);
    });
  }

  findingsBecome(expected) {
    return becomes(async () => (await this.do('findings')).join('\n'), expected);
  }

  textBecomes(expected) {
    return becomes(() => this.do('text'), expected);
  }

  /** Types at the start of this part of the text, and waits for a suggestion. */
  async typeUntilSuggested(part, typed, suggestion) {
    await this.do('moveTo', part);
    await this.command('workbench.action.focusFirstEditorGroup');
    await this.page.keyboard.type(typed);
    await this.page.locator('.suggest-widget.visible .focused', { hasText: suggestion }).waitFor();
  }

  /** Shows the hover of a finding that starts at this part of the text. */
  async hover(part) {
    await this.do('moveTo', part);
    await eventually(async () => {
      await this.command('editor.action.showHover');
      await this.page.locator('.monaco-hover .marker').first().waitFor({ timeout: 2000 });
    });
  }

  async useTheme(name, className) {
    await this.do('set', 'workbench.colorTheme', name);
    await this.webviewWith(`body.${className}`);
  }
}
