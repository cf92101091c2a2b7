import { existsSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import * as z from 'zod';
import { LIMITS } from '../../../limits';
import { causeOf, ProblemError } from '../../failure';
import { RULES_FOLDER } from '../../storage/create-ruleset';
import { writeAtomically } from '../../storage/disk/atomic-write';
import { withLineEndings, withLineFeeds } from '../../storage/disk/editable-text';
import { isPortableName, LONGEST_NAME } from '../../storage/disk/file-name';
import { assertWritable, SHADOW_FOLDER } from '../../storage/layer-files';
import { fileMessages } from '../../storage/messages';
import { messages } from '../messages';
import type { Workspace } from '../workspace';
import type { Methods } from './method';

/** Text that could not be read must not be edited as though it were empty, and then saved over. */
function assertReadable({ stored }: Workspace, file: string): void {
  const onDisk = stored.editable(file);
  if (onDisk?.problem && !onDisk.readable) throw new ProblemError(onDisk.problem);
}

function pathForSaving(workspace: Workspace, file: string): string {
  const { own } = workspace.stored;
  const isOwn = workspace.summarise(workspace.editableFile(file)).origin === 'own';
  const path = isOwn ? join(own.folder, file.slice(own.name.length)) : join(own.folder, SHADOW_FOLDER, file);
  assertWritable(own, path);
  return path;
}

async function saveFile(workspace: Workspace, file: string, overwrite: boolean): Promise<void> {
  const { stored, unsaved } = workspace;
  await stored.write(async () => {
    const path = pathForSaving(workspace, file);
    unsaved.dropSaved();
    assertReadable(workspace, file);
    if (unsaved.clashes(file) && !overwrite) throw new Error(messages.changedOnDisk(file));
    const crlf = stored.editable(file)?.crlf;
    await unsaved.save(file, (text) => writeAtomically(path, withLineEndings(text, crlf)));
  });
}

async function revertFile(workspace: Workspace, file: string): Promise<void> {
  const { origin } = workspace.summarise(workspace.editableFile(file));
  if (origin === 'own') throw new Error(messages.nothingToRevert(file));
  if (origin === 'shadowed') {
    await workspace.stored.write(() =>
      rm(pathForSaving(workspace, file), { force: true }).catch((error) => {
        throw new Error(messages.cannotRevert(file, causeOf(error)));
      }),
    );
  }
  workspace.unsaved.discard(file);
}

async function createFile({ stored }: Workspace, typed: string): Promise<string> {
  const name = typed
    .trim()
    .normalize()
    .replace(/\.rules$/, '');
  if (!isPortableName(name)) throw new Error(fileMessages.unfitName(typed, LONGEST_NAME));
  const inner = `${RULES_FOLDER}/${name}.rules`;
  const path = join(stored.folder, inner);
  await stored.write(async () => {
    assertWritable(stored.own, path);
    if (existsSync(path)) throw new Error(messages.fileExists(inner));
    await writeAtomically(path, '');
  });
  return `${stored.own.name}/${inner}`;
}

type Names = 'readFile' | 'editFile' | 'saveFile' | 'discardEdits' | 'revertFile' | 'createFile';

export const fileMethods: Methods<Names> = {
  readFile: {
    parameters: z.tuple([z.string()]),
    async run(session, file) {
      const workspace = await session.workspace();
      if (workspace.unsaved.textOf(file) === undefined) assertReadable(workspace, file);
      return workspace.editableFile(file).text;
    },
  },
  editFile: {
    parameters: z.tuple([z.string(), z.string()]),
    async run(session, file, text) {
      const workspace = await session.workspace();
      const { isSuite, origin } = workspace.summarise(workspace.editableFile(file));
      if (isSuite && origin !== 'own') throw new Error(messages.inheritedSuite(file));
      if (workspace.unsaved.textOf(file) === undefined) assertReadable(workspace, file);
      if (Buffer.byteLength(text) > LIMITS.ruleFileBytes) {
        throw new Error(messages.ruleFileTooLarge(file, LIMITS.ruleFileBytes / 2 ** 20));
      }
      workspace.unsaved.edit(file, withLineFeeds(text));
      return session.state();
    },
  },
  saveFile: {
    parameters: z.tuple([z.string(), z.boolean()]),
    async run(session, file, overwrite) {
      await saveFile(await session.workspace(), file, overwrite);
      return session.state();
    },
  },
  discardEdits: {
    parameters: z.tuple([z.string()]),
    async run(session, file) {
      (await session.workspace()).unsaved.discard(file);
      return session.state();
    },
  },
  revertFile: {
    parameters: z.tuple([z.string()]),
    async run(session, file) {
      await revertFile(await session.workspace(), file);
      return session.state();
    },
  },
  createFile: {
    parameters: z.tuple([z.string()]),
    run: async (session, name) => createFile(await session.workspace(), name),
  },
};
