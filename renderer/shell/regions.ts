import { type Region, useLayout } from '../state/layout';

/** The focus among the parts of the window. Each is the element that has its name as id. */

const REGIONS: readonly Region[] = ['side', 'documents', 'bottom', 'preview'];
/** In a region, the first of these that is there takes the focus. */
const ENTRANCES = [
  '.monaco-editor textarea:not([readonly])',
  'textarea',
  '.document :is(input, select, button, summary):not(:disabled, [hidden])',
  '[role=tab][aria-selected=true]',
  '[aria-current=true]',
  'button',
];

function hasFocus(region: Region): boolean {
  return document.getElementById(region)?.contains(document.activeElement) === true;
}

/** False if the region is hidden. */
function enter(region: Region): boolean {
  return ENTRANCES.some((selector) => {
    document.querySelector<HTMLElement>(`#${region} ${selector}`)?.focus();
    return hasFocus(region);
  });
}

/** Moves the focus to the next or the previous region. */
export function cycleRegions(step: 1 | -1): void {
  const inOrder = step === 1 ? REGIONS : REGIONS.toReversed();
  const next = inOrder.findIndex(hasFocus) + 1;
  [...inOrder.slice(next), ...inOrder.slice(0, next)].some(enter);
}

/** By then, React has drawn what was asked for, and a closed dialog has given the focus back. */
export function afterDrawing(): Promise<void> {
  return new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(() => resolve())));
}

function isFocusLost(): boolean {
  return document.activeElement === document.body;
}

/** For an action that may take away what has the focus, such as closing a tab. */
export async function keepingFocus(action: () => unknown): Promise<void> {
  const region = REGIONS.find(hasFocus);
  await action();
  await afterDrawing();
  if (region && isFocusLost() && !enter(region) && !enter('documents')) enter('preview');
}

/** Takes the focus to the region that the action shows, unless the action has put it somewhere itself. */
export async function leadingFocus(action: () => unknown): Promise<void> {
  const [focused, before] = [document.activeElement, useLayout.getState().shown];
  await action();
  const { shown } = useLayout.getState();
  if (!shown || shown === before) return;
  await afterDrawing();
  if (isFocusLost() || (document.activeElement === focused && !hasFocus(shown.region))) enter(shown.region);
}
