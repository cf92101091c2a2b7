import type { ReactNode } from 'react';
import type { Translation } from '../../engine/trace/trace';
import { Button } from '../widgets/buttons';
import { t } from './messages';

interface SentenceChoiceProps {
  readonly translation: Translation;
  readonly chosen: number;
  onChoose(sentence: number): void;
}

/** A button for each sentence of a line that has several. */
export function SentenceChoice({ translation, chosen, onChoose }: SentenceChoiceProps): ReactNode {
  if (translation.sentences.length < 2) return null;
  return (
    <fieldset className="toolbar sentence-choice" aria-label={t('sentences')}>
      {translation.sentences.map(({ span }, sentence) => (
        <Button
          key={span.start}
          tone="quiet"
          aria-pressed={sentence === chosen}
          onClick={() => onChoose(sentence)}
        >
          <span className="muted">{sentence + 1}</span>
          <span className="clipped">{translation.source.slice(span.start, span.end)}</span>
        </Button>
      ))}
    </fieldset>
  );
}
