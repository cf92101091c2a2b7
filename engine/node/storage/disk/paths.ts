import { realpathSync } from 'node:fs';
import { isAbsolute, relative, sep } from 'node:path';

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** Hidden files are other programs': git's, an editor's, and the `._` files that macOS adds to copies. */
export function isIgnored(name: string): boolean {
  return name.startsWith('.') || name === 'node_modules';
}

/** Whether a path that exists leads outside the folder, or to what is hidden in it, such as `.git/config`. */
export function leadsOut(folder: string, path: string): boolean {
  const target = realpathSync(path);
  return !isInside(folder, target) || relative(folder, target).split(sep).some(isIgnored);
}

/** With forward slashes on every system, as names and stored paths have. */
export function relativeName(from: string, to: string): string {
  return relative(from, to).split(sep).join('/');
}
