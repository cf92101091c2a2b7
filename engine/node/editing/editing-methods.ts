import * as z from 'zod';
import { categoryEdits } from '../../editing/categories/category-edits';
import { categoryMembers, categoryTree } from '../../editing/categories/category-tree';
import { complete } from '../../editing/completion/complete';
import { draftRule } from '../../editing/draft/draft';
import { formEdits } from '../../editing/form/form-edits';
import { formView, newDeclaration, TEMPLATES } from '../../editing/form/form-view';
import { format } from '../../editing/format';
import { messages } from '../../editing/messages';
import { hoverAt } from '../../editing/names/hover';
import { declarationAt, definitionsAt, placesOf, usesOf } from '../../editing/names/references';
import { planRename, renamable, renamedEntries } from '../../editing/names/rename';
import { outline } from '../../editing/outline';
import { quickFixes } from '../../editing/quick-fixes';
import type { FileText } from '../../editing/rule-text';
import { hitsAt, searchRules } from '../../editing/search';
import { exemplified, runExamplesOf } from '../../examples';
import type { Methods } from '../service/methods/method';
import type { Session } from '../service/session';
import type { Workspace } from '../service/workspace';
import type { EditingService } from './editing-service';
import { formSchema } from './form-schema';

const text = z.string();
const count = z.int().min(1);
const position = z.object({ file: text, line: count, column: count });
const change = z.object({ kind: z.enum(['add', 'move', 'delete']), name: text, parent: text });

function method<Given extends unknown[], Result>(
  parameters: z.ZodType<Given>,
  answer: (workspace: Workspace, ...given: Given) => Result,
): { parameters: z.ZodType<Given>; run(session: Session, ...given: Given): Promise<Awaited<Result>> } {
  return {
    parameters,
    run: async (session, ...given): Promise<Awaited<Result>> =>
      await answer(await session.workspace(), ...given),
  };
}

/** The compiled file, whose lines are split once. */
function textOf(workspace: Workspace, file: string): FileText {
  return workspace.ruleset.files.get(file) ?? workspace.ruleFile(file);
}

export const editingMethods: Methods<keyof EditingService> = {
  complete: method(z.tuple([position]), ({ ruleset }, at) => complete(ruleset, at)),
  hover: method(z.tuple([position]), ({ ruleset }, at) => hoverAt(ruleset, at)),
  definitions: method(z.tuple([position]), ({ ruleset }, at) => definitionsAt(ruleset, at)),
  findUses: method(z.tuple([position]), ({ ruleset }, at) => {
    const uses = usesOf(ruleset, at);
    return { ...hitsAt(ruleset, placesOf(uses)), name: uses[0]?.name.text ?? '' };
  }),
  searchRules: method(z.tuple([text]), ({ ruleset }, query) => searchRules(ruleset, query)),
  outline: method(z.tuple([text]), (workspace, file) => outline(textOf(workspace, file))),
  formatFile: method(z.tuple([text]), (workspace, file) => format(textOf(workspace, file))),
  quickFixes: method(z.tuple([text, count, count]), ({ ruleset, review }, file, first, last) =>
    [...ruleset.problems, ...review.current]
      .filter(({ place }) => place.file === file && place.line <= last && first <= place.endLine)
      .flatMap((problem) => quickFixes(ruleset, problem)),
  ),
  examplesBetween: method(z.tuple([text, count, count]), ({ engine }, file, first, last) =>
    exemplified(engine)
      .filter(({ place }) => place.file === file && place.line <= last && first <= place.endLine)
      .map((declaration) => ({ line: declaration.place.line, results: runExamplesOf(engine, declaration) })),
  ),

  nameAt: method(z.tuple([position]), ({ editable }, at) => renamable(editable, at).name),
  planRename: method(z.tuple([position, text]), ({ editable }, at, name) => planRename(editable, at, name)),
  renameInEntries: method(z.tuple([position, text]), async (workspace, at, name) => {
    await workspace.stored.changeEntries(() => ({ put: renamedEntries(workspace.editable, at, name) }));
  }),

  formView: method(z.tuple([text, count]), (workspace, file, line) =>
    formView(workspace.ruleset, textOf(workspace, file), line),
  ),
  formEdits: method(z.tuple([text, count, formSchema]), ({ ruleset }, file, line, form) => {
    const declaration = declarationAt(ruleset, { file, line });
    if (!declaration) throw new Error(messages.staleForm);
    return formEdits(ruleset, declaration, form);
  }),
  newDeclaration: method(z.tuple([text, z.enum(TEMPLATES)]), (workspace, file, template) =>
    newDeclaration(workspace.ruleset, textOf(workspace, file), template),
  ),
  draftRule: method(z.tuple([text, text, z.array(z.int().min(0))]), (workspace, file, sentence, bunsetsu) =>
    draftRule(workspace.previewEngine, textOf(workspace, file), sentence, bunsetsu),
  ),

  categoryTree: method(z.tuple([]), ({ editable }) => categoryTree(editable)),
  categoryMembers: method(z.tuple([text, text, count]), ({ editable }, name, filter, limit) =>
    categoryMembers(editable, name, filter, limit),
  ),
  categoryEdits: method(z.tuple([text, change]), (workspace, file, wanted) =>
    categoryEdits(workspace.editable, textOf(workspace, file), wanted),
  ),
};
