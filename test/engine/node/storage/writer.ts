import { writeSync } from 'node:fs';
import { join } from 'node:path';
import type { Entry } from '../../../../engine/lexicon/entry';
import { writeAtomically } from '../../../../engine/node/storage/disk/atomic-write';
import { StoredRuleset } from '../../../../engine/node/storage/stored-ruleset';

/** A process for tests to race and to kill: `writer TASK FOLDER NAME [ROUNDS]`. It prints a line for each edit that is done. */

const [task = '', folder = '', name = '', rounds = 'Infinity'] = process.argv.slice(2);

const noun = (headword: string, translation: string): Entry => ({
  headword,
  pos: 'noun',
  senses: [{ translation }],
});
const report = (line: string) => writeSync(1, `${line}\n`);

const TASKS: Record<string, (stored: StoredRuleset) => Promise<void>> = {
  /** In turn: a new entry, a rule file, and one change to three dictionary files. */
  async edit(stored) {
    for (let round = 0; round < Number(rounds); round++) {
      await stored.changeEntries(() => ({ put: [noun(`${name}-${round}`, 'new')] }));
      report(`entry ${name}-${round}`);
      await stored.write(() => writeAtomically(join(folder, 'my.rules'), `# ${name} ${round}\n`.repeat(500)));
      report(`rules ${round}`);
      let count = 0;
      await stored.changeEntries(() => {
        count = (Number(stored.lexicon.lookup('a')[0]?.entry.senses[0]?.translation) || 0) + 1;
        return { put: ['a', 'm', 'x'].map((headword) => noun(headword, String(count))) };
      });
      report(`count ${count}`);
    }
  },

  hold: (stored) =>
    stored.write(() => {
      report('holding');
      return new Promise(() => undefined);
    }),

  /** Saves long translations for the headwords in NAME. Permissions do not bind root, so it becomes nobody. */
  async save(stored) {
    if (process.getuid?.() === 0) process.setuid?.(65_534);
    const put = name
      .split(',')
      .map((headword) => noun(headword, headword === 'x' ? 'long '.repeat(5000) : 'short'));
    await stored.changeEntries(() => ({ put })).catch((error) => report(error.message));
    report(`in force: ${stored.lexicon.lookup('x')[0]?.entry.senses[0]?.translation.slice(0, 5)}`);
  },
};

void StoredRuleset.open(folder).then(TASKS[task]);
