import './drafting.css';
import { type ReactNode, useState } from 'react';
import { create } from 'zustand';
import type { Bunsetsu } from '../../engine/analysis/input-tree';
import type { Feature } from '../registry';
import { service } from '../service/client';
import { attempt, notify } from '../state/notices';
import { bunsetsuReferent, usePointing } from '../state/pointing';
import { type Preview, usePreview } from '../state/preview';
import { useWorkspace } from '../state/workspace';
import { Button } from '../widgets/buttons';
import { addDeclaration, ownFile } from '../writing/edits';
import { t } from './messages';

const useDrafting = create<boolean>(() => false);

function setDrafting(isDrafting: boolean): void {
  useDrafting.setState(isDrafting, true);
}

function canDraft({ translation, sentence }: Preview): boolean {
  const isForwards = useWorkspace.getState()?.direction.reversed === false;
  return isForwards && translation?.sentences[sentence]?.trace !== undefined;
}

async function draft(sentence: string, chosen: readonly number[]): Promise<void> {
  const file = await ownFile();
  let news = '';
  await addDeclaration(async () => {
    const { edit, name, leftOut } = await service.draftRule(file, sentence, chosen);
    news = t(leftOut.length > 0 ? 'leftOut' : 'written', { name, words: leftOut.join(' ') });
    return edit;
  }, true);
  setDrafting(false);
  notify(news);
}

function BunsetsuButton(props: {
  index: number;
  text: string;
  isChosen: boolean;
  onToggle(): void;
}): ReactNode {
  const sentence = usePreview((preview) => preview.sentence);
  const { 'data-lit': _, ...pointing } = usePointing(bunsetsuReferent(sentence, props.index));
  return (
    <Button lang="ja" aria-pressed={props.isChosen} onClick={props.onToggle} {...pointing}>
      {props.text}
    </Button>
  );
}

function Selection({ sentence, bunsetsu }: { sentence: string; bunsetsu: readonly Bunsetsu[] }): ReactNode {
  const [chosen, setChosen] = useState<readonly number[]>([]);
  const [isBusy, setBusy] = useState(false);
  const toggle = (index: number): void =>
    setChosen(chosen.includes(index) ? chosen.filter((other) => other !== index) : [...chosen, index]);
  async function write(): Promise<void> {
    setBusy(true);
    await attempt(() => draft(sentence, chosen));
    setBusy(false);
  }
  return (
    <fieldset className="drafting" aria-label={t('select')}>
      <div className="row">
        {bunsetsu.map(({ text, word }, index) => (
          <BunsetsuButton
            key={index}
            index={index}
            text={text.trim() || word.lemma}
            isChosen={chosen.includes(index)}
            onToggle={() => toggle(index)}
          />
        ))}
      </div>
      <div className="row">
        <span className="muted spacer">{t('select')}</span>
        <Button tone="quiet" onClick={() => setDrafting(false)}>
          {t('cancel')}
        </Button>
        <Button tone="primary" disabled={chosen.length === 0 || isBusy} onClick={write}>
          {t('write')}
        </Button>
      </div>
    </fieldset>
  );
}

function Drafting(): ReactNode {
  const isDrafting = useDrafting();
  const translation = usePreview((preview) =>
    isDrafting && canDraft(preview) ? preview.translation : undefined,
  );
  const index = usePreview((preview) => preview.sentence);
  const shown = translation?.sentences[index];
  if (!translation || !shown?.trace) return null;
  const sentence = translation.source.slice(shown.span.start, shown.span.end);
  return <Selection key={`${index} ${sentence}`} sentence={sentence} bunsetsu={shown.trace.input.bunsetsu} />;
}

function DraftButton(): ReactNode {
  const isDrafting = useDrafting();
  if (!usePreview(canDraft)) return null;
  return (
    <Button tone="quiet" aria-pressed={isDrafting} onClick={() => setDrafting(!isDrafting)}>
      {t('start')}
    </Button>
  );
}

export const drafting: Feature = {
  insets: [
    { id: 'draft-button', at: 'source-tools', View: DraftButton },
    { id: 'drafting', at: 'under-translation', View: Drafting },
  ],
  commands: [
    {
      id: 'drafting.start',
      title: t('command'),
      menu: 'translate',
      group: 3,
      shortcut: 'Mod+Shift+R',
      browserShortcut: 'Alt+R',
      enabled: () => canDraft(usePreview.getState()),
      run: () => setDrafting(true),
    },
  ],
};
