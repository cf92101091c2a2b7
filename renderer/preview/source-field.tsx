import { type PointerEvent, type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import { isComposing } from '../commands/shortcuts';
import { areCounterparts, pointAt, usePointed } from '../state/pointing';
import { asOneLine, setSource, usePreview } from '../state/preview';
import { useWorkspace } from '../state/workspace';
import { t } from './messages';
import { type Piece, sourcePieces } from './pieces';

export const SOURCE_FIELD_ID = 'source-sentence';

function BackdropPiece({ piece, index }: { piece: Piece; index: number }): ReactNode {
  const isLit = usePointed((pointed) => areCounterparts(pointed, piece.referent));
  return (
    <span data-piece={index} data-mark={piece.mark} data-lit={isLit ? '' : undefined}>
      {piece.text}
    </span>
  );
}

/** A plain text area over a copy of its text. The copy gives the field its height and carries the marks. */
export function SourceField(): ReactNode {
  const source = usePreview((preview) => preview.source);
  const translation = usePreview((preview) => preview.translation);
  const language = useWorkspace((workspace) => workspace?.source);
  const field = useRef<HTMLTextAreaElement>(null);
  const [typed, setTyped] = useState(source);
  const marked = useMemo(() => translation && sourcePieces(translation), [translation]);
  const pieces = marked && translation?.source === typed ? marked : [{ start: 0, text: typed }];

  useEffect(() => {
    const line = asOneLine(source);
    if (field.current && field.current.value !== line) field.current.value = line;
    setTyped(line);
  }, [source]);

  function pieceUnder({ clientX, clientY }: Pick<PointerEvent, 'clientX' | 'clientY'>): Piece | undefined {
    const span = document
      .elementsFromPoint(clientX, clientY)
      .find((element) => element.hasAttribute('data-piece'));
    return span && pieces[Number(span.getAttribute('data-piece'))];
  }

  return (
    <div className="source-field" lang={language}>
      <div>
        <div className="source-backdrop" aria-hidden>
          {pieces.map((piece, index) => (
            <BackdropPiece key={piece.start} piece={piece} index={index} />
          ))}
          {'\u200b'}
        </div>
        <textarea
          ref={field}
          id={SOURCE_FIELD_ID}
          aria-label={t('source')}
          placeholder={t('placeholder')}
          spellCheck={false}
          onInput={({ currentTarget: { value }, nativeEvent }) => {
            setTyped(value);
            if (!nativeEvent.isComposing) setSource(value);
          }}
          onCompositionEnd={({ currentTarget }) => setSource(currentTarget.value)}
          onKeyDown={(event) =>
            event.key === 'Enter' && !isComposing(event.nativeEvent) && event.preventDefault()
          }
          onPointerMove={(event) => pointAt(pieceUnder(event)?.referent)}
          onPointerLeave={() => pointAt(undefined)}
          onClick={(event) =>
            usePreview.setState(({ sentence }) => ({ sentence: pieceUnder(event)?.sentence ?? sentence }))
          }
        />
      </div>
    </div>
  );
}
