import { Copy } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Loss } from '../../engine/trace/trace';
import { runCommand } from '../commands/menus';
import { addWord } from '../dictionary/preview/quick-entry';
import { bunsetsuReferent, type Referent, usePointing } from '../state/pointing';
import { usePreview } from '../state/preview';
import { useWorkspace } from '../state/workspace';
import { IconButton } from '../widgets/buttons';
import { t } from './messages';
import { outputPieces, type Piece } from './pieces';
import { openMaker } from './trace-reading';

function OutputPiece({ piece: { text, referent, mark, sentence, word } }: { piece: Piece }): ReactNode {
  const pointing = usePointing(referent);
  if (!word || sentence === undefined) return text;

  function open(): void {
    const trace = usePreview.getState().translation?.sentences[sentence ?? 0]?.trace;
    usePreview.setState({ sentence });
    if (trace && word && getSelection()?.isCollapsed) openMaker(trace, word.bunsetsu);
  }

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions lint/a11y/useKeyWithClickEvents: the Output stage offers the same by keyboard
    <span className="output-word" data-mark={mark} onClick={open} {...pointing}>
      {text}
    </span>
  );
}

function LossRow({ loss, referent }: { loss: Loss; referent: Referent }): ReactNode {
  const isUnknown = loss.kind === 'unknown-word';
  return (
    <li className={isUnknown ? 'error' : 'warning'} {...usePointing(referent)}>
      {loss.message}{' '}
      {isUnknown && (
        <button type="button" className="link" onClick={() => addWord(loss.word)}>
          {t('addWord')}
        </button>
      )}
    </li>
  );
}

function Losses(): ReactNode {
  const sentences = usePreview((preview) => preview.translation?.sentences) ?? [];
  const rows = sentences.flatMap(({ losses, trace }, sentence) =>
    losses.map((loss) => {
      const { start } = loss.span;
      const at = trace?.input.bunsetsu.findLastIndex(({ span }) => span.start <= start) ?? -1;
      return (
        <LossRow key={`${start} ${loss.message}`} loss={loss} referent={bunsetsuReferent(sentence, at)} />
      );
    }),
  );
  if (rows.length === 0) return null;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls
    <ul className="losses" aria-label={t('losses')} tabIndex={0}>
      {rows}
    </ul>
  );
}

export function Result(): ReactNode {
  const translation = usePreview((preview) => preview.translation);
  const failure = usePreview((preview) => preview.failure) ?? translation?.refusal;
  const language = useWorkspace((workspace) => workspace?.target);
  return (
    <>
      <div className="row preview-heading">
        <h2 className="caption">{t('translation')}</h2>
        {translation && !translation.complete && <span className="badge warning">{t('incomplete')}</span>}
        <span className="spacer" />
        <IconButton icon={Copy} label={t('copy')} onClick={() => runCommand('preview.copy')} />
      </div>
      <div
        className="translation"
        role="status"
        aria-label={t('translation')}
        lang={language}
        data-source={translation?.source}
      >
        {translation &&
          outputPieces(translation).map((piece) => <OutputPiece key={piece.start} piece={piece} />)}
      </div>
      {failure ? (
        <p className="losses error" role="alert">
          {failure}
        </p>
      ) : (
        <Losses />
      )}
    </>
  );
}
