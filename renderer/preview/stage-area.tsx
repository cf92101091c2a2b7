import './stage-area.css';
import type { ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { SentenceTranslation } from '../../engine/trace/trace';
import { registered, type SentenceStage, type Stage } from '../registry';
import { Boundary } from '../shell/boundary';
import { showStage, useLayout } from '../state/layout';
import { usePainted, usePreview } from '../state/preview';
import { TabSet } from '../widgets/tab-set';
import { t } from './messages';
import { SentenceChoice } from './sentence-choice';

const FIRST_STAGE = 'transfer-tree';

type AnyStage = Stage | SentenceStage;

function isOfTransfer(stage: AnyStage): stage is Stage {
  return registered('stages').some((other) => other === stage);
}

function isInPipeline(stage: AnyStage): boolean {
  return isOfTransfer(stage) && stage.inPipeline === true;
}

/** In the order of their tabs: the pipeline first. */
function stagesOf(shown: SentenceTranslation | undefined): AnyStage[] {
  if (!shown) return [];
  const { trace } = shown;
  const stages = [
    ...registered('stages').filter((stage) => trace && (stage.shows?.(trace) ?? true)),
    ...registered('sentenceStages').filter((stage) => stage.shows(shown)),
  ].sort((a, b) => a.order - b.order);
  return [...stages.filter(isInPipeline), ...stages.filter((stage) => !isInPipeline(stage))];
}

/** Follows the translation by itself, so that a key does not draw the tabs again. */
function StageView({ stage }: { stage: AnyStage }): ReactNode {
  const { translation, sentence } = usePainted();
  const shown = translation?.sentences[sentence];
  if (!translation || !shown) return null;
  if (!isOfTransfer(stage)) return <stage.View shown={shown} source={translation.source} />;
  return (
    shown.trace && <stage.View trace={shown.trace} sentence={sentence} translation={shown.translation} />
  );
}

function NoStages(): ReactNode {
  const translation = usePainted((painted) => painted.translation);
  return <p className="empty">{translation && t(translation.source.trim() ? 'noTrace' : 'noSentence')}</p>;
}

function Stages(): ReactNode {
  const wanted = useLayout((layout) => layout.stage);
  const stages = usePainted(
    useShallow(({ translation, sentence }) => stagesOf(translation?.sentences[sentence])),
  );
  if (stages.length === 0) return <NoStages />;
  const tabs = stages.map((stage) => ({
    id: stage.id,
    title: stage.title,
    group: isInPipeline(stage) ? 'pipeline' : undefined,
    content: (
      <Boundary>
        <StageView stage={stage} />
      </Boundary>
    ),
  }));
  const selected = stages.some(({ id }) => id === wanted) ? wanted : FIRST_STAGE;
  return <TabSet label={t('stages')} tabs={tabs} selected={selected} onSelect={showStage} />;
}

function PreviewSentences(): ReactNode {
  const translation = usePreview((preview) => preview.translation);
  const chosen = usePreview((preview) => preview.sentence);
  const choose = (sentence: number): void => usePreview.setState({ sentence });
  return translation && <SentenceChoice translation={translation} chosen={chosen} onChoose={choose} />;
}

export function StageArea(): ReactNode {
  return (
    <div className="column stage-area">
      <PreviewSentences />
      <Stages />
    </div>
  );
}
