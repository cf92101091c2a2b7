import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { spell } from './large-ruleset';

/** The peer. Each function gives nothing where it is not installed. */

/** The shell's exit code. */
const NOT_FOUND = 127;

/** The shell's `times` ends with the user and system time of its children, as `0m1.25s 0m0.10s`. */
function timeProgram(...command: string[]) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync('sh', ['-c', '"$@" >/dev/null && times', 'sh', ...command], {
    encoding: 'utf8',
  });
  const seconds = (performance.now() - start) / 1000;
  if (status === NOT_FOUND) return undefined;
  if (status !== 0) throw new Error(`${command.join(' ')}: ${stderr}`);
  const times = [...stdout.matchAll(/(\d+)m([\d.]+)s/g)].slice(-2);
  const cpuSeconds = times.reduce((sum, [, minutes, rest]) => sum + 60 * Number(minutes) + Number(rest), 0);
  return { seconds, cpuSeconds };
}

export function timeApertium(scratch: string, sentences: readonly string[]) {
  if (!spawnSync('apertium', ['-l'], { encoding: 'utf8' }).stdout?.includes('eng-spa')) return undefined;
  const file = join(scratch, 'english.txt');
  writeFileSync(file, `${sentences.join('\n')}\n`);
  return timeProgram('apertium', 'eng-spa', file);
}

/** What Apertium needs after any edit to a dictionary. */
export function timeRecompiling(scratch: string, entries: number) {
  const side = (number: number) => `${spell(number, 'a', 26, 7)}<s n="n"/>`;
  const pairs = Array.from(
    { length: entries },
    (_, index) => `<e><p><l>${side(index * 7919)}</l><r>${side(index * 104_729)}</r></p></e>`,
  );
  const file = join(scratch, 'words.dix');
  const head = '<dictionary><alphabet/><sdefs><sdef n="n"/></sdefs><section id="main" type="standard">';
  writeFileSync(file, [head, ...pairs, '</section></dictionary>'].join('\n'));
  return timeProgram('lt-comp', 'lr', file, join(scratch, 'words.bin'));
}
