import type { ReactNode } from 'react';
import type { Problem } from '../../../engine/problem';
import { attempt } from '../../state/notices';
import { useWorkspace } from '../../state/workspace';
import { Button } from '../../widgets/buttons';
import { showConflict } from './conflict-form';
import { t } from './messages';

/** Offers to resolve each of the ruleset's own dictionary files that a merge has left in conflict. */
export function ConflictBanner(): ReactNode {
  const own = useWorkspace((workspace) => workspace?.name);
  const problems = useWorkspace((workspace) => workspace?.problems) ?? [];
  const isConflict = ({ code, place: { file } }: Problem): boolean =>
    code === 'merge-conflict' && file.startsWith(`${own}/dictionary/`) && file.endsWith('.json');
  const file = problems.find(isConflict)?.place.file;
  return (
    file && (
      <div className="banner" role="alert">
        <span>{t('banner', { file })}</span>
        <Button onClick={() => attempt(() => showConflict(file))}>{t('open')}</Button>
      </div>
    )
  );
}
