import { existsSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { LIMITS } from '../../limits';
import { type Claim, claimId, PROPOSAL_KINDS } from '../../suggestion/proposal';
import { ProblemError, problemAt } from '../failure';
import { describeInvalid } from '../invalid';
import { writeAtomically } from '../storage/disk/atomic-write';
import { lineOfValue, parseJson } from '../storage/disk/json-text';
import { leadsOut } from '../storage/disk/paths';
import { readTextFile } from '../storage/disk/text-file';
import { assertWritable } from '../storage/layer-files';
import type { StoredRuleset } from '../storage/stored-ruleset';
import { messages } from './messages';

const FILE = 'rejected-suggestions.json';

const claim = z.object({
  kind: z.enum(PROPOSAL_KINDS),
  key: z.string(),
  translation: z.string(),
  particle: z.string().optional(),
  collocate: z.string().optional(),
});
const schema = z.object({ rejected: z.array(claim) });

/** By id. Throws a `ProblemError` for a file that needs mending. */
export function readRejections({ folder }: StoredRuleset): Map<string, Claim> {
  const path = join(folder, FILE);
  if (!existsSync(path)) return new Map();
  if (leadsOut(folder, path))
    throw new ProblemError(problemAt(path, 1, 'outside-link', messages.outsideLink));
  const text = readTextFile({ file: path, path }, LIMITS.ruleFileBytes);
  const { data, error } = schema.safeParse(parseJson(path, text));
  if (data) return new Map(data.rejected.map((one) => [claimId(one), one]));
  const line = lineOfValue(text, error.issues[0]?.path.slice(0, 2) ?? []);
  throw new ProblemError(problemAt(path, line, 'invalid-rejections', describeInvalid(error)));
}

/** The file has a claim to a line in a stable order, so that it merges well. */
export function changeRejections(
  stored: StoredRuleset,
  { add = [], remove = [] }: { add?: readonly Claim[]; remove?: readonly string[] },
): Promise<void> {
  return stored.write(() => {
    const path = join(stored.folder, FILE);
    assertWritable(stored.own, path);
    const claims = readRejections(stored);
    for (const id of remove) claims.delete(id);
    for (const one of add) claims.set(claimId(one), claim.parse(one));
    const lines = [...claims.values()].map((one) => JSON.stringify(one)).sort();
    return writeAtomically(path, `{"rejected":[\n${lines.join(',\n')}\n]}\n`);
  });
}
