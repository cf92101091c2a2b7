import { FileUp, Plus } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import type { SuiteSummary } from '../../engine/node/suites/suite-service';
import { runCommand } from '../commands/menus';
import { Button, IconButton } from '../widgets/buttons';
import { importTests } from './import-form';
import { t } from './messages';
import { TestProgress } from './parts';
import { showTests, useTests } from './state';
import { newTest } from './test-form';

type Counts = Pick<SuiteSummary, 'tests' | 'right' | 'failing'>;

function totalOf(suites: readonly Counts[] = []): Counts {
  const sum = (key: keyof Counts): number => suites.reduce((total, suite) => total + suite[key], 0);
  return { tests: sum('tests'), right: sum('right'), failing: sum('failing') };
}

function SuiteRow({
  name,
  file,
  tests,
  right,
  failing,
}: Counts & { name: string; file?: string }): ReactNode {
  const isCurrent = useTests(({ filter }) => filter.file === file);
  return (
    <li>
      <button
        type="button"
        className="list-row"
        aria-current={isCurrent}
        title={t('counts', { tests, right, failing })}
        onClick={() => showTests({ file })}
      >
        <span className="clipped spacer">{name}</span>
        {failing > 0 && <span className="badge error">{failing}</span>}
        <span className="muted test-count">{`${right}/${tests}`}</span>
      </button>
    </li>
  );
}

export function SuiteList(): ReactNode {
  const suites = useTests(({ status }) => status?.suites);
  const failure = useTests((tests) => tests.failure);
  return (
    <>
      <div className="toolbar">
        <Button tone="quiet" onClick={() => runCommand('view.coverage')}>
          {t('coverage')}
        </Button>
        <span className="spacer" />
        <IconButton icon={FileUp} label={t('importCommand')} onClick={importTests} />
        <IconButton icon={Plus} label={t('newCommand')} onClick={newTest} />
      </div>
      <TestProgress />
      {failure && <p className="banner">{failure}</p>}
      {suites?.length === 0 ? (
        <p className="empty">{t('none')}</p>
      ) : (
        <ul className="scroll" aria-label={t('suites')}>
          {suites && <SuiteRow name={t('all')} {...totalOf(suites)} />}
          {suites?.map((suite, index) => (
            <Fragment key={suite.file}>
              {suite.ruleset !== suites[index - 1]?.ruleset && (
                <li className="caption suite-owner">{suite.ruleset}</li>
              )}
              <SuiteRow {...suite} />
            </Fragment>
          ))}
        </ul>
      )}
    </>
  );
}

export function FailingCount(): ReactNode {
  const failing = useTests(({ status }) => totalOf(status?.suites).failing);
  return (
    failing > 0 && (
      <Button tone="quiet" onClick={() => showTests({ show: 'failing' })}>
        {t('failingCount', { count: failing })}
      </Button>
    )
  );
}
