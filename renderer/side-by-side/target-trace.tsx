import { type ReactNode, useMemo, useState } from 'react';
import type { SentenceTranslation, Translation } from '../../engine/trace/trace';
import { SentenceChoice } from '../preview/sentence-choice';
import { service } from '../service/client';
import { t as stageTitle } from '../stages/messages';
import { expressionTree, inputTree, outputTree, transferTree } from '../stages/trees';
import { flushEdits } from '../state/edits';
import { attempt } from '../state/notices';
import { setSource } from '../state/preview';
import { Tree } from '../tree/tree';
import type { TreeNode } from '../tree/tree-node';
import { Button } from '../widgets/buttons';
import { type TabModel, TabSet } from '../widgets/tab-set';
import { t } from './messages';

/** The stages' trees lead to the open ruleset's rules and entries, and light up its preview. Another pair's must not. */
function detached(node: TreeNode): TreeNode {
  return { ...node, open: undefined, referent: undefined, children: node.children.map(detached) };
}

function tabsOf({ trace, translation }: SentenceTranslation): TabModel[] {
  if (!trace) return [];
  const trees = [
    ['input-tree', inputTree(trace, 0)],
    ['transfer-tree', transferTree(trace, 0)],
    ['expression-tree', expressionTree(trace, 0)],
    ['output', outputTree(trace, 0, translation)],
  ] as const;
  const rules = (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls
    <ol className="scroll target-rules" aria-label={t('rules')} tabIndex={0}>
      {trace.fired.map(({ kind, name, place }) => (
        <li key={`${kind} ${name}`}>
          <code>{name}</code> <span className="muted">{`${place.file}:${place.line}`}</span>
        </li>
      ))}
    </ol>
  );
  return [
    ...trees.map(([id, root]) => ({
      id,
      title: stageTitle(id),
      content: root && <Tree subject={translation} label={stageTitle(id)} root={detached(root)} />,
    })),
    { id: 'rules', title: t('rules'), content: rules },
  ];
}

async function openPair(name: string, source: string): Promise<void> {
  await flushEdits();
  await service.open(name);
  setSource(source);
}

export function TargetTrace({ name, translation }: { name: string; translation: Translation }): ReactNode {
  const [stage, setStage] = useState('expression-tree');
  const [wanted, setWanted] = useState(0);
  const { sentences, source } = translation;
  const chosen = wanted < sentences.length ? wanted : 0;
  const shown = sentences[chosen];
  const tabs = useMemo(() => (shown ? tabsOf(shown) : []), [shown]);
  return (
    <section className="column" aria-label={t('trace', { name })}>
      <div className="toolbar">
        <h2 className="caption spacer">{t('trace', { name })}</h2>
        <Button tone="quiet" onClick={() => attempt(() => openPair(name, source))}>
          {t('open', { name })}
        </Button>
      </div>
      <SentenceChoice translation={translation} chosen={chosen} onChoose={setWanted} />
      {shown?.losses.map(({ span, message }) => (
        <p key={`${span.start} ${message}`} className="target-loss warning">
          {message}
        </p>
      ))}
      <TabSet label={t('trace', { name })} tabs={tabs} selected={stage} onSelect={setStage} />
    </section>
  );
}
