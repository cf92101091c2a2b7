/** In characters. With its ending, such a name fits the 255 bytes that file systems allow. */
export const LONGEST_NAME = 60;

/** Letters of any script, and nothing that a file system reads as a path. */
const NAME = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_ .()-]*$/u;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

/** Whether a name that a user has typed can name a file or a folder on every system. */
export function isPortableName(name: string): boolean {
  return NAME.test(name) && [...name].length <= LONGEST_NAME && !WINDOWS_DEVICE.test(name);
}
