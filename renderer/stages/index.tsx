import { type ReactNode, useMemo } from 'react';
import type { Trace } from '../../engine/trace/trace';
import { textOf } from '../preview/trace-reading';
import type { Feature, Stage, StageProps } from '../registry';
import { showStage } from '../state/layout';
import { Tree } from '../tree/tree';
import type { TreeNode } from '../tree/tree-node';
import { t } from './messages';
import { expressionTree, inputTree, outputTree, transferTree } from './trees';
import { Words } from './words';

type TreeStage = 'input-tree' | 'transfer-tree' | 'expression-tree' | 'output';

function treeStage(
  id: TreeStage,
  order: number,
  draw: (trace: Trace, sentence: number, translation: string) => TreeNode | undefined,
): Stage {
  function View({ trace, sentence, translation }: StageProps): ReactNode {
    const root = useMemo(() => draw(trace, sentence, translation), [draw, trace, sentence, translation]);
    return root && <Tree subject={textOf(trace)} label={t(id)} root={root} />;
  }
  return { id, title: t(id), inPipeline: true, order, View };
}

const STAGES: readonly Stage[] = [
  { id: 'words', title: t('words'), inPipeline: true, order: 10, View: Words },
  treeStage('input-tree', 20, inputTree),
  treeStage('transfer-tree', 30, transferTree),
  treeStage('expression-tree', 40, (trace, sentence) => expressionTree(trace, sentence)),
  treeStage('output', 50, outputTree),
];

export const stages: Feature = {
  stages: STAGES,
  commands: STAGES.map(({ id, title }, index) => ({
    id: `stage.${id}`,
    title,
    menu: 'translate',
    group: 2,
    shortcut: `Mod+${index + 1}`,
    run: () => showStage(id),
  })),
};
