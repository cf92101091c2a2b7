import { about } from './about';
import { bothWays } from './both-ways';
import { categories } from './categories';
import { clauses } from './clauses';
import { coverage } from './coverage';
import { dictionary } from './dictionary';
import { drafting } from './drafting';
import { editor } from './editor';
import { effect } from './effect';
import { exchange } from './exchange';
import { files } from './files';
import { form } from './form';
import { history } from './history';
import { palette } from './palette';
import { preview } from './preview';
import { problems } from './problems';
import type { Feature } from './registry';
import { rewriting } from './rewriting';
import { rulesets } from './rulesets';
import { shell } from './shell';
import { sideBySide } from './side-by-side';
import { stages } from './stages';
import { stepping } from './stepping';
import { suggestions } from './suggestions';
import { tests } from './tests';
import { textFile } from './text-file';
import { welcome } from './welcome';
import { why } from './why';
import { writing } from './writing';

/** Tabs, insets and the items of a menu group appear in this order. */
// biome-ignore format: a line for each feature merges well
export const FEATURES: readonly Feature[] = [
  shell,
  rulesets,
  files,
  editor,
  form,
  dictionary,
  history,
  exchange,
  problems,
  preview,
  stages,
  clauses,
  rewriting,
  bothWays,
  stepping,
  sideBySide,
  why,
  tests,
  effect,
  coverage,
  textFile,
  suggestions,
  palette,
  welcome,
  about,
  writing,
  drafting,
  categories,
];
