import './history.css';
import { type ReactNode, useCallback, useEffect, useState } from 'react';
import type { EntryChange } from '../../engine/node/dictionary/dictionary-service';
import type { HistoryStep } from '../../engine/node/history/history-service';
import { ChangeRow } from '../dictionary/entry-diff';
import { LANGUAGE } from '../language';
import { service } from '../service/client';
import { type Answer, useQuery } from '../service/use-query';
import { attempt, messageOf, notify } from '../state/notices';
import { Button } from '../widgets/buttons';
import { SearchField } from '../widgets/fields';
import { t } from './messages';
import { describeStep, sizeOf, useHistoryFilter } from './state';
import { UndoButtons } from './undo';

const PAGE = 30;
/** A step with more changes than this starts folded. */
const MOST_UNFOLDED = 3;
const TIME = new Intl.DateTimeFormat(LANGUAGE, { dateStyle: 'medium', timeStyle: 'short' });

function RestoreButton({ id, change: { key, before } }: { id: string; change: EntryChange }): ReactNode {
  if (!before || before.hidden) return null;
  const word = before.headword;
  async function restore(): Promise<void> {
    await service.restoreEntry(id, key);
    notify(t('restored', { word }));
  }
  return (
    <button
      type="button"
      className="link"
      title={t('restoreHint', { word })}
      onClick={() => attempt(restore)}
    >
      {t('restoreEntry')}
    </button>
  );
}

/** A step never changes, so it is not asked for again when the ruleset does. */
function Changes({ id }: { id: string }): ReactNode {
  const filter = useHistoryFilter();
  const [limit, setLimit] = useState(PAGE);
  const [{ value: changes, failure }, setAnswer] = useState<Answer<readonly EntryChange[]>>({});
  useEffect(() => {
    let isWanted = true;
    service.stepChanges(id, filter, limit + 1).then(
      (value) => isWanted && setAnswer({ value }),
      (error) => isWanted && setAnswer({ failure: messageOf(error) }),
    );
    return () => {
      isWanted = false;
    };
  }, [id, filter, limit]);
  return (
    <>
      {failure && <p className="error">{failure}</p>}
      <ul>
        {changes?.slice(0, limit).map((change) => (
          <ChangeRow key={change.key} before={change.before} after={change.after}>
            <RestoreButton id={id} change={change} />
          </ChangeRow>
        ))}
      </ul>
      {changes && changes.length > limit && <Button onClick={() => setLimit(limit * 3)}>{t('more')}</Button>}
    </>
  );
}

function Step({ step }: { step: HistoryStep }): ReactNode {
  const isSearched = useHistoryFilter(({ query }) => Boolean(query));
  const [chosen, setOpen] = useState<boolean>();
  const isOpen = chosen ?? (isSearched || sizeOf(step) <= MOST_UNFOLDED);
  const counts = (['added', 'changed', 'removed'] as const).filter(
    (kind) => step[kind] > 0 && sizeOf(step) > 1,
  );
  return (
    <li className="history-step">
      <details open={isOpen} onToggle={({ currentTarget: { open } }) => open !== isOpen && setOpen(open)}>
        <summary>
          <span className="row">
            <strong className="clipped">{describeStep(step)}</strong>
            {counts.map((kind) => (
              <span key={kind} className="badge">
                {t(kind, { count: step[kind] })}
              </span>
            ))}
            <span className="spacer" />
            <time className="muted" dateTime={step.time}>
              {TIME.format(new Date(step.time))}
            </time>
          </span>
        </summary>
        {isOpen && <Changes id={step.id} />}
      </details>
    </li>
  );
}

export function HistoryDocument(): ReactNode {
  const filter = useHistoryFilter();
  const [limit, setLimit] = useState(PAGE);
  const { value: steps, failure } = useQuery(
    useCallback(() => service.listHistory(filter, limit + 1), [filter, limit]),
  );
  return (
    <div className="column">
      <div className="toolbar history-tools">
        <SearchField
          label={t('search')}
          defaultValue={filter.query}
          onSearch={(query) => useHistoryFilter.setState({ query })}
        />
        <label className="row">
          <input
            type="checkbox"
            checked={filter.removals ?? false}
            onChange={({ target }) => useHistoryFilter.setState({ removals: target.checked })}
          />
          {t('removals')}
        </label>
        <UndoButtons />
      </div>
      {steps?.length ? (
        <ul className="scroll" aria-label={t('steps')}>
          {steps.slice(0, limit).map((step) => (
            <Step key={step.id} step={step} />
          ))}
          {steps.length > limit && (
            <li className="history-step">
              <Button onClick={() => setLimit(limit * 2)}>{t('more')}</Button>
            </li>
          )}
        </ul>
      ) : (
        <p className="empty">
          {failure ?? (steps && t(filter.query || filter.removals ? 'noMatch' : 'empty'))}
        </p>
      )}
    </div>
  );
}
