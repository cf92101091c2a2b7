import './preview-words.css';
import { ChevronDown, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Homonym, SenseChoice } from '../../../engine/trace/trace';
import { service } from '../../service/client';
import { attempt, notify } from '../../state/notices';
import { asOneLine, chooseSense, usePreview } from '../../state/preview';
import { Button, IconButton } from '../../widgets/buttons';
import { t } from '../messages';

function labelOf({ translation, category }: SenseChoice): string {
  return (translation || t('silent')) + (category ? ` (${category})` : '');
}

/** Being first settles only a tie, so the choice stays in force where the rules would still take another sense. */
async function prefer(word: string, { span, senses, chosen, preference }: Homonym): Promise<void> {
  const sense = senses[chosen];
  if (!sense) return;
  await (preference
    ? service.preferEquivalent(preference, sense.translation)
    : service.preferSense(senses, chosen));
  const index = preference ? sense.index : 0;
  const { source, choices } = usePreview.getState();
  const { sentences } = await service.translate(
    asOneLine(source),
    choices.filter(({ start }) => start !== span.start),
  );
  const now = sentences
    .flatMap(({ homonyms = [] }) => homonyms)
    .find((other) => other.span.start === span.start);
  const taken = now?.senses[now.chosen];
  const isOutvoted = taken && (taken.entry !== sense.entry || taken.index !== index);
  chooseSense(span.start, isOutvoted ? { ...sense, index } : undefined);
  const names = { word, translation: sense.translation, other: taken?.translation ?? '' };
  notify(t(isOutvoted ? 'outvoted' : 'preferred', names));
}

function HomonymChoice({ word, homonym }: { word: string; homonym: Homonym }): ReactNode {
  const { span, senses, chosen } = homonym;
  const isSettled = usePreview(({ choices }) => choices.some(({ start }) => start === span.start));
  return (
    <li data-settled={isSettled || undefined}>
      <span className="homonym" data-sense={senses[chosen]?.translation || t('silent')} data-word={word}>
        <ChevronDown size={12} />
        <select
          aria-label={t('senseOf', { word })}
          value={chosen}
          onChange={({ target }) => chooseSense(span.start, senses[Number(target.value)])}
        >
          {senses.map((sense, position) => (
            <option key={`${sense.entry} ${sense.index}`} value={position} label={labelOf(sense)} />
          ))}
        </select>
      </span>
      {isSettled && chosen > 0 && (
        <Button
          tone="quiet"
          title={t('preferHint', { word })}
          onClick={() => attempt(() => prefer(word, homonym))}
        >
          {t('prefer')}
        </Button>
      )}
      {isSettled && (
        <IconButton
          icon={Undo2}
          label={t('unsettle', { word })}
          onClick={() => chooseSense(span.start, undefined)}
        />
      )}
    </li>
  );
}

/** A menu for each word that has several senses, under tree transfer and under a rewriter alike. */
export function Homonyms(): ReactNode {
  const translation = usePreview((preview) => preview.translation);
  const homonyms = translation?.sentences.flatMap((sentence) => sentence.homonyms ?? []) ?? [];
  if (!translation || homonyms.length === 0) return null;
  return (
    <ul className="homonyms" aria-label={t('homonyms')}>
      {homonyms.map((homonym) => (
        <HomonymChoice
          key={`${homonym.span.start} ${homonym.span.end}`}
          word={translation.source.slice(homonym.span.start, homonym.span.end)}
          homonym={homonym}
        />
      ))}
    </ul>
  );
}
