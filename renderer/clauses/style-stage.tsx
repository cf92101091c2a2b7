import { type ReactNode, useMemo } from 'react';
import type { TracedSegment } from '../../engine/trace/analysis-trace';
import type { Trace } from '../../engine/trace/trace';
import { textOf } from '../preview/trace-reading';
import type { StageProps } from '../registry';
import { openPlace } from '../state/layout';
import { bunsetsuReferent, ruleKey } from '../state/pointing';
import { Tree } from '../tree/tree';
import type { TreeNode } from '../tree/tree-node';
import { t } from './messages';

const LONGEST_LINE = 9;

function leafOf({ input }: Trace, sentence: number, { span, predicate }: TracedSegment): TreeNode {
  const own = input.bunsetsu.flatMap((one, index) =>
    index === predicate || (one.span.start >= span.start && one.span.start < span.end) ? index : [],
  );
  const lines: string[] = [];
  for (const index of own) {
    const text = input.bunsetsu[index]?.text ?? '';
    const last = lines.at(-1);
    if (last !== undefined && last.length + text.length <= LONGEST_LINE)
      lines[lines.length - 1] = last + text;
    else lines.push(text);
  }
  return {
    id: `segment ${predicate}`,
    title: input.bunsetsu[predicate]?.word.lemma ?? '',
    details: lines,
    referent: bunsetsuReferent(sentence, ...own),
    children: [],
  };
}

/** Each joint has a segment's own tree on the left, and on the right all that it depends on. */
function styleTree(trace: Trace, sentence: number): TreeNode | undefined {
  const segments = trace.analysis?.segments ?? [];
  const trees = segments.map((segment) => leafOf(trace, sentence, segment));
  segments.forEach((_, head) => {
    for (let index = head - 1; index >= 0; index--) {
      const [segment, left, right] = [segments[index], trees[index], trees[head]];
      if (segment?.head !== head || !left || !right) continue;
      const rule = segment.style?.head === head ? segment.style.rule : undefined;
      trees[head] = {
        id: `joint ${index}`,
        title: segment.symbol,
        tail: ` ${segment.link}`,
        details: [rule?.name ?? t('byWeights')],
        tone: rule ? undefined : 'addition',
        referent: { ...bunsetsuReferent(sentence, segment.predicate), rule: rule && ruleKey(rule) },
        open: rule && (() => openPlace(rule.place)),
        children: [left, right],
      };
    }
  });
  return trees.at(-1);
}

export function StyleStage({ trace, sentence }: StageProps): ReactNode {
  const root = useMemo(() => styleTree(trace, sentence), [trace, sentence]);
  return root && <Tree subject={textOf(trace)} label={t('styleTree')} root={root} />;
}
