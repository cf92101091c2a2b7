import { type ReactNode, useCallback } from 'react';
import { service } from '../../service/client';
import { useQuery } from '../../service/use-query';
import { SourceButton } from '../../tests/parts';
import { t } from '../messages';
import type { Editing } from './editing';
import { withoutBlankSenses } from './sheet';

const MOST_TESTS = 20;

/** The test sentences that use the entry, translated as they would be if the form were saved. */
export function EntryTests({ editing: { name, inspection, isUnsaved } }: { editing: Editing }): ReactNode {
  const { value: tests, failure } = useQuery(
    useCallback(() => service.testsUsingEntry(name, MOST_TESTS), [name]),
  );
  const typed = isUnsaved && tests?.length && inspection?.entry.headword ? inspection.entry : undefined;
  const { value: trial } = useQuery(
    useCallback(
      async () =>
        typed && service.tryEntries({ put: [withoutBlankSenses(typed)], remove: [name] }, 10 * MOST_TESTS),
      [name, typed],
    ),
  );
  const changes = (typed && trial?.changes) || [];
  return (
    <section className="entry-section" aria-label={t('tests')}>
      <h2 className="caption">{t('tests')}</h2>
      {tests?.length === 0 && <p className="muted entry-hint">{t('noTests')}</p>}
      {failure && <p className="error">{failure}</p>}
      <ul className="entry-tests">
        {tests?.map(({ id, source, output }) => {
          const change = changes.find((other) => other.id === id);
          return (
            <li key={id}>
              <SourceButton source={source} />
              <div className="entry-diff">
                {change ? <del>{change.before}</del> : output} {change && <ins>{change.after}</ins>}
              </div>
            </li>
          );
        })}
      </ul>
    </section>
  );
}
