import './problems.css';
import { CircleX, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Problem } from '../../engine/problem';
import { openPlace, showBottomPanel } from '../state/layout';
import { useWorkspace } from '../state/workspace';
import { Button } from '../widgets/buttons';
import { t } from './messages';

const MOST_SHOWN = 500;
const ICONS = { error: CircleX, warning: TriangleAlert };

function useProblems(): Record<Problem['severity'], Problem[]> {
  const problems = useWorkspace((workspace) => workspace?.problems) ?? [];
  return {
    error: problems.filter(({ severity }) => severity === 'error'),
    warning: problems.filter(({ severity }) => severity === 'warning'),
  };
}

function ProblemRow({ problem: { place, severity, code, message } }: { problem: Problem }): ReactNode {
  const Icon = ICONS[severity];
  return (
    <li>
      <button type="button" className="list-row problem" title={code} onClick={() => openPlace(place)}>
        <Icon size={14} className={severity} role="img" aria-label={t(severity)} />
        <span>
          {message} <span className="muted">{`${place.file}:${place.line}:${place.column}`}</span>
        </span>
      </button>
    </li>
  );
}

export function ProblemList(): ReactNode {
  const { error, warning } = useProblems();
  const problems = [...error, ...warning];
  if (problems.length === 0) return <p className="empty">{t('none')}</p>;
  return (
    <ul className="scroll" aria-label={t('problems')}>
      {problems.slice(0, MOST_SHOWN).map((problem, index) => (
        <ProblemRow key={index} problem={problem} />
      ))}
      {problems.length > MOST_SHOWN && (
        <li className="list-row muted">{t('more', { count: problems.length - MOST_SHOWN })}</li>
      )}
    </ul>
  );
}

export function ProblemBadge(): ReactNode {
  const { error, warning } = useProblems();
  const count = error.length + warning.length;
  return count > 0 && <span className={`badge ${error.length > 0 ? 'error' : 'warning'}`}>{count}</span>;
}

function SeverityCount({ severity }: { severity: Problem['severity'] }): ReactNode {
  const Icon = ICONS[severity];
  const { length } = useProblems()[severity];
  return (
    <>
      <Icon size={13} className={length > 0 ? severity : undefined} role="img" aria-label={t(severity)} />{' '}
      {length}
    </>
  );
}

export function ProblemCounts(): ReactNode {
  return (
    <Button tone="quiet" title={t('problems')} onClick={() => showBottomPanel('problems')}>
      <SeverityCount severity="error" /> <SeverityCount severity="warning" />
    </Button>
  );
}
