import { join } from 'node:path';
import axe from 'axe-core';
import type { Page } from 'playwright-core';

/** Faults that any view of the window can have. The functions without a page run inside it. */

const OVERLAY = '[role=dialog], [role=menu]';

/** What is cut off at the side: a row of tabs that scrolls, or a control outside its panel. */
function overflowing() {
  const rows = [...document.querySelectorAll('[role=tablist], .toolbar, .status-bar, [role=dialog]')];
  return rows
    .filter((row) => row.scrollWidth > row.clientWidth + 1)
    .map((row) => `overflows: ${row.textContent.slice(0, 60)}`);
}

/** Stops for Tab that look the same with the focus as without. A caret is sign enough. */
function hidingFocus(overlay: string) {
  const before = document.activeElement as HTMLElement;
  const scope = document.querySelector(overlay) ?? document;
  const stops = [...scope.querySelectorAll<HTMLElement>('button, input, select, summary, [tabindex="0"]')];
  const faults = stops.filter((stop) => {
    if (stop === before || stop.tabIndex < 0 || stop.closest('.monaco-editor')) return false;
    const drawn = [stop.parentElement, stop, ...stop.querySelectorAll('*')].slice(0, 30);
    const looks = [false, true].map((isFocused) => {
      if (isFocused) stop.focus({ preventScroll: true });
      const styles = drawn.flatMap((element) => (element ? getComputedStyle(element) : []));
      return styles.map((one) => [one.outlineStyle, one.boxShadow, one.borderColor, one.stroke]).join();
    });
    return document.activeElement === stop && looks[0] === looks[1];
  });
  before.focus({ preventScroll: true });
  return faults.map((stop) => `hides its focus: ${stop.outerHTML.slice(0, 160)}`);
}

/** Labels and messages with no Japanese in them. Names from the ruleset have no capital, and its English has a `lang`. */
function inEnglish() {
  const worded =
    'button, label, option, th, h2, h3, summary, p, .muted, [role=tab], [role=menuitem], [role=alert]';
  const texts = [...document.querySelectorAll(`${worded}, [aria-label], [title], [placeholder]`)]
    .filter((element) => !element.closest('[lang]:not([lang=ja]), [role=treeitem], .view-lines'))
    .flatMap((element) => [
      element.matches(worded) && !element.querySelector('[lang]') ? element.textContent : '',
      ...['aria-label', 'title', 'placeholder'].map((name) => element.getAttribute(name) ?? ''),
    ]);
  return [...new Set(texts)]
    .filter((text) => /^[A-Z][a-z]+ [a-z]+/.test(text) && !/\p{Script=Hiragana}|\p{Script=Han}/u.test(text))
    .map((text) => `in English: ${text}`);
}

async function violationsOf(page: Page, isDark: boolean) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate(
    // Only the colours differ in the dark.
    ([overlay, runOnly]) =>
      window.axe.run(document.querySelector(overlay) ?? document, { runOnly, resultTypes: ['violations'] }),
    [OVERLAY, isDark ? ['color-contrast'] : undefined] as const,
  );
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) =>
      nodes.slice(0, 5).map(({ html }) => `${isDark ? 'dark' : 'light'} ${id}: ${html.slice(0, 160)}`),
    );
}

async function drawn(page: Page, name: string) {
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  const { TSUGIKI_SHOTS } = process.env;
  if (TSUGIKI_SHOTS) await page.screenshot({ path: join(TSUGIKI_SHOTS, `${name}.png`) });
}

/** Serious faults of accessibility, in light and in dark, and of fit. `TSUGIKI_SHOTS` names a folder for pictures. */
export async function faultsOf(page: Page, name: string) {
  const faults = await page.evaluate(overflowing);
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    await drawn(page, `${name}-${colorScheme}`);
    faults.push(...(await violationsOf(page, colorScheme === 'dark')));
  }
  return faults.map((fault) => `${name}: ${fault}`);
}

/** Moves the focus through every control, and back. */
export async function focusFaultsOf(page: Page, name: string) {
  // The focus is drawn only after a key.
  await page.keyboard.press('F10');
  return (await page.evaluate(hidingFocus, OVERLAY)).map((fault) => `${name}: ${fault}`);
}

/** Faults of fit and of wording in the Japanese interface. */
export async function japaneseFaultsOf(page: Page, name: string) {
  await drawn(page, `${name}-ja`);
  const faults = [...(await page.evaluate(overflowing)), ...(await page.evaluate(inEnglish))];
  return faults.map((fault) => `${name}: ${fault}`);
}
