import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { _electron, chromium, type JSHandle, type Page } from 'playwright-core';
import type { serve } from '../../electron/loopback';
import { hasDisplay, installedElectron } from '../../engine/node/cli/desktop';
import { PACKAGE_FOLDER } from '../../engine/node/installation';

/** Starts the built workbench, with the real engine, in Electron or in a browser. */

export type Host = 'electron' | 'browser';

export interface LaunchOptions {
  /** The user's data folder. Give the same one again to restart. */
  data: string;
  /** The ruleset to open. Default: the last one, or the first launch's. */
  folder?: string;
  language?: 'en' | 'ja';
  /** A packaged app to run in place of the checkout. */
  packaged?: string;
}

export const PATIENCE = 60_000;
const SIZE = { width: 1280, height: 720 };
const BROWSERS = [
  process.env.TSUGIKI_BROWSER,
  '/usr/bin/chromium',
  '/usr/bin/chromium-browser',
  '/usr/bin/google-chrome',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

function installedBrowser() {
  return BROWSERS.find((path) => path && existsSync(path));
}

/** Why the host cannot run on this machine, if it cannot. */
export function obstacleTo(host: Host) {
  if (host === 'browser')
    return installedBrowser() ? undefined : 'no Chromium was found; set TSUGIKI_BROWSER';
  if (!installedElectron()) return "Electron's binary is missing; npm start downloads it";
  return hasDisplay() ? undefined : 'there is no display; run under xvfb-run';
}

export function temporaryFolder() {
  const path = mkdtempSync(join(tmpdir(), 'tsugiki-'));
  return { path, remove: () => rmSync(path, { recursive: true, force: true, maxRetries: 5 }) };
}

export class Workbench {
  /** Uncaught errors and console errors of the page. */
  readonly errors: string[] = [];

  constructor(
    readonly page: Page,
    /** Leaves unsaved text as it is, without asking. Safe to call twice. */
    readonly close: () => Promise<void>,
    /** The `electron` module in the main process. */
    readonly app?: JSHandle<typeof Electron.CrossProcessExports>,
  ) {
    page.setDefaultTimeout(PATIENCE);
    page.on('pageerror', (error) => this.errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && this.errors.push(message.text()));
  }

  get source() {
    return this.page.getByRole('textbox', { name: /^(Source sentence|原文)$/ });
  }

  get translation() {
    return this.page.getByRole('status', { name: /^(Translation|訳文)$/ });
  }

  get rulesFired() {
    return this.page.getByRole('list', { name: /^(Rules fired|適用された規則)$/ });
  }

  /** The lines of the rule editor that are in sight. */
  get ruleText() {
    return this.page.locator('.rule-text .view-lines');
  }

  button(name: string | RegExp) {
    return this.page.getByRole('button', { name, exact: true });
  }

  tab(name: string | RegExp) {
    return this.page.getByRole('tab', { name, exact: true });
  }

  /** Types a sentence, and waits for its own translation. */
  async translate(sentence: string) {
    await this.source.fill(sentence);
    await this.page.locator(`[data-source=${JSON.stringify(sentence)}]`).waitFor({ state: 'attached' });
    return this.translation.innerText();
  }

  /** Takes a whole name, such as `my-ruleset/rules/my.rules`. */
  async openFile(file: string) {
    await this.tab(/^(Files|ファイル)$/).click();
    await this.page.locator(`[role=option][data-key=${JSON.stringify(file)}]`).click();
    await this.page
      .locator(`.monaco-editor[data-uri=${JSON.stringify(encodeURI(`rules:/${file}`))}]`)
      .waitFor();
  }

  /** Pastes over the whole of the open rule file, or at its end. */
  async writeRules(text: string, where: 'instead' | 'after' = 'instead') {
    const input = this.page.getByRole('textbox', { name: /^(Rule text|規則テキスト)/ });
    await input.focus();
    await this.page.keyboard.press('ControlOrMeta+A');
    if (where === 'after') await this.page.keyboard.press('ArrowRight');
    await input.evaluate((element, pasted) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', pasted);
      element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
    }, text);
  }

  /** Runs a command by its id, as the system's menus do, whatever the language. */
  async command(id: string) {
    await this.app?.evaluate(
      ({ webContents }, sent) => webContents.getAllWebContents()[0].send('command', sent),
      id,
    );
  }

  /** Chooses a menu item by its labels: from the system's menus in Electron, from the page's in a browser. */
  async menu(...labels: string[]) {
    if (!this.app) {
      await this.page.getByRole('navigation').getByRole('button', { name: labels[0] }).click();
      for (const name of labels.slice(1))
        await this.page
          .getByRole('menuitem', { name, exact: true })
          .or(this.page.getByRole('menuitemradio', { name }))
          .click();
      return;
    }
    for (const deadline = Date.now() + PATIENCE; Date.now() < deadline; await this.page.waitForTimeout(50)) {
      const wasChosen = await this.app.evaluate(({ Menu }, path) => {
        let item: Partial<Electron.MenuItem> | undefined = {
          submenu: Menu.getApplicationMenu() ?? undefined,
        };
        for (const label of path) item = item?.submenu?.items.find((candidate) => candidate.label === label);
        if (item?.enabled) item.click?.();
        return item?.enabled;
      }, labels);
      if (wasChosen) return;
    }
    throw new Error(`The menus have no enabled item ${labels.join(' > ')}.`);
  }
}

async function launchElectron({ data, folder, packaged, language = 'en' }: LaunchOptions) {
  const operands = [packaged ? undefined : PACKAGE_FOLDER, folder].filter((operand) => operand !== undefined);
  const running = await _electron.launch({
    executablePath: packaged ?? installedElectron(),
    args: [...operands, `--lang=${language}`, '--no-sandbox'],
    env: { ...process.env, TSUGIKI_DATA: data, LANGUAGE: language },
    colorScheme: 'light',
    timeout: PATIENCE,
  });
  const exited = once(running.process(), 'exit');
  const page = await running.firstWindow({ timeout: PATIENCE });
  // Playwright finds the module by a function that Node 18 lacks.
  const app = await running.evaluateHandle((found) =>
    found.app ? found : process.mainModule?.require('electron'),
  );
  // Playwright's own close() does not return on older runtimes while a window is open.
  async function close() {
    await app
      .evaluate(({ webContents }) => webContents.getAllWebContents()[0].ipc.emit('close'))
      .catch(() => undefined);
    await exited;
  }
  return new Workbench(page, close, app);
}

async function launchBrowser({ data, folder, language = 'en' }: LaunchOptions) {
  const loopback: { serve: typeof serve } = createRequire(import.meta.url)(
    join(PACKAGE_FOLDER, 'dist', 'loopback.cjs'),
  );
  const serving = await loopback.serve({ folder, dataFolder: data });
  const browser = await chromium.launch({ executablePath: installedBrowser() });
  const context = await browser.newContext({ viewport: SIZE, locale: language });
  const workbench = new Workbench(await context.newPage(), async () => {
    await browser.close();
    await serving.close();
  });
  await workbench.page.goto(serving.url);
  return workbench;
}

/** Resolves when the first translation is on the screen. */
export async function launch(host: Host, options: LaunchOptions) {
  const workbench = await (host === 'electron' ? launchElectron(options) : launchBrowser(options));
  try {
    await workbench.page.locator('[data-source]').waitFor({ state: 'attached' });
  } catch (error) {
    await workbench.close();
    throw new Error(`The workbench showed no translation. ${workbench.errors.join(' ')}`, { cause: error });
  }
  await workbench.app?.evaluate(
    ({ BrowserWindow }, size) => BrowserWindow.getAllWindows()[0]?.setContentSize(size.width, size.height),
    SIZE,
  );
  return workbench;
}
