import { type ReactNode, useMemo } from 'react';
import type { RewriteStage } from '../../engine/syntax/declarations/rewrite';
import type { Feature, SentenceStage, SentenceStageProps } from '../registry';
import { t } from './messages';
import { RewritingStage } from './rewriting-stage';

function stageFor(stage: RewriteStage, order: number): SentenceStage {
  function View({ shown: { rewriting = [], span }, source }: SentenceStageProps): ReactNode {
    const traces = useMemo(() => rewriting.filter((trace) => trace.stage === stage), [rewriting]);
    return <RewritingStage key={source.slice(span.start, span.end)} traces={traces} source={source} />;
  }
  return {
    id: `rewriting-${stage}`,
    title: t(stage),
    order,
    View,
    // Around tree transfer, a stage in which no rule fired is not worth a tab.
    shows: ({ rewriting = [] }) =>
      rewriting.some((trace) => trace.stage === stage && (stage === 'grammar' || trace.steps.length > 0)),
  };
}

export const rewriting: Feature = {
  sentenceStages: [
    stageFor('before-analysis', 5),
    stageFor('words', 15),
    stageFor('grammar', 30),
    stageFor('after-generation', 60),
  ],
};
