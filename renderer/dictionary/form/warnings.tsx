import type { ReactNode } from 'react';
import type { EntryRow } from '../../../engine/node/dictionary/dictionary-service';
import { openEntry } from '../../state/layout';
import { EntryDiff, summaryOf } from '../entry-diff';
import { t } from '../messages';
import { describeFlaw } from '../vocabulary';
import type { Editing } from './editing';
import { isAlike, toSheet } from './sheet';

function Link({ row: { key, entry } }: { row: EntryRow }): ReactNode {
  return (
    <button type="button" className="link clipped" onClick={() => openEntry(key)}>
      {entry.headword} {summaryOf(entry)}
    </button>
  );
}

export function SaveFailure({ editing: { draft } }: { editing: Editing }): ReactNode {
  return (
    draft.failure && (
      <p className="entry-failure" role="alert">
        {t('notSaved', { reason: draft.failure })}
      </p>
    )
  );
}

/** What to know before saving: flaws, duplicates, and how the entry differs from others' versions of it. */
export function Warnings({
  editing: { row, draft, inspection, isUnsaved },
}: {
  editing: Editing;
}): ReactNode {
  const { flaws = [], alike = [], key } = inspection ?? {};
  const twin = alike.find((other) => other.key === key);
  const others = alike.filter((other) => other !== twin);
  const isOvertaken = draft.base && !isAlike(toSheet(draft.base), row && toSheet(row.entry));
  // A new entry has no translation until one is typed.
  const shown = flaws.filter(({ code }) => row || code !== 'no-translation');
  return (
    <ul className="entry-warnings" aria-label={t('warnings')} aria-live="polite">
      {shown.map((flaw) => (
        <li key={flaw.code + flaw.name} className="warning">
          {describeFlaw(flaw)}
        </li>
      ))}
      {twin && (
        <li className="warning">
          {t(twin.origin === 'inherited' ? 'twinInherited' : 'twinOwn', { ruleset: twin.ruleset })}{' '}
          <Link row={twin} />
        </li>
      )}
      {others.length > 0 && (
        <li className={row ? 'muted' : 'warning'}>
          {t('alike')}
          {others.map((other) => (
            <Link key={other.key} row={other} />
          ))}
        </li>
      )}
      {isOvertaken && (
        <li className="warning">
          {t(row ? 'overtaken' : 'overtakenByDeletion')}
          {row && <EntryDiff before={draft.base} after={row.entry} />}
        </li>
      )}
      {row?.origin === 'hidden' && <li className="muted">{t('hiddenHint')}</li>}
      {row?.origin === 'inherited' && isUnsaved && (
        <li className="muted">{t('overrideHint', { ruleset: row.ruleset })}</li>
      )}
      {row?.inherited && (
        <li>
          <details>
            <summary className="muted">{t('differences')}</summary>
            <EntryDiff before={row.inherited} after={row.entry} />
          </details>
        </li>
      )}
    </ul>
  );
}
