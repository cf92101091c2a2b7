import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { currentLocale } from '../../locale/catalogue';
import { BUNDLED_FOLDER } from '../installation';
import { finishRuleset, makeRulesetFolder, RULES_FOLDER } from '../storage/create-ruleset';
import { writeAtomically } from '../storage/disk/atomic-write';
import { SUITE_FOLDER } from '../storage/layer-files';
import { resolveLayers } from '../storage/layers';
import { FORMAT, type Manifest } from '../storage/schemas';
import { messages } from './messages';
import type { LanguageChoices } from './word-orders';

const TEMPLATE = join(BUNDLED_FOLDER, 'templates', 'language');
const LANGUAGE_CODE = /^[a-z]{2,3}(?:-[A-Za-z0-9]{2,8})*$/;

/** A line of the template that belongs to one word order ends in a comment such as `# clause: sov`. */
const ALTERNATIVE = /^( +)(?:# )?(\S.*?) +# ([a-z]+): ([a-z]+)$/gm;

/** The template has each explanation in every locale, on lines such as `# [ja] …`. */
const EXPLANATION = /^( *)# \[([a-z]+)\] (.*\r?\n)/gm;

function inLocale(text: string): string {
  return text.replace(EXPLANATION, (_, indent: string, locale: string, line: string) =>
    locale === currentLocale() ? `${indent}# ${line}` : '',
  );
}

/** The lines of the orders that were not chosen stay as comments, so that the choice can be changed later. */
function withOrders(text: string, choices: Readonly<Record<string, string>>): string {
  return text.replace(ALTERNATIVE, (_, indent: string, line: string, order: string, value: string) => {
    return `${indent}${choices[order] === value ? '' : '# '}${line}  # ${order}: ${value}`;
  });
}

/** Starts a pair from Japanese into a new language, with a copy of the template's rules in the chosen orders. */
export async function createLanguage(target: string, choices: LanguageChoices): Promise<void> {
  if (!LANGUAGE_CODE.test(choices.language)) throw new Error(messages.notLanguageCode(choices.language));
  const manifest: Manifest = {
    format: FORMAT,
    ...resolveLayers(TEMPLATE).at(-1)?.manifest,
    target: choices.language,
    description: undefined,
  };
  const folder = makeRulesetFolder(target);
  for (const part of [RULES_FOLDER, SUITE_FOLDER]) {
    for (const name of await readdir(join(TEMPLATE, part))) {
      const text = await readFile(join(TEMPLATE, part, name), 'utf8');
      await writeAtomically(join(folder, part, name), withOrders(inLocale(text), choices));
    }
  }
  await finishRuleset(folder, manifest);
}
