import type { ReactNode } from 'react';
import type { RuleForm } from '../../engine/editing/form/form';
import type { Change } from './change';
import { Chooser } from './controls';
import { t } from './messages';

const DIRECTIONS = ['one-way', 'both-ways', 'backwards'] as const;

/** One way is the default, and is left unwritten. */
export function DirectionChooser({
  direction = 'one-way',
  change,
}: {
  direction: RuleForm['direction'];
  change: Change<RuleForm['direction']>;
}): ReactNode {
  return (
    <Chooser
      label={t('direction')}
      value={direction}
      options={DIRECTIONS.map((each) => [each, t(each)] as const)}
      onChoose={(chosen) => change(() => DIRECTIONS.slice(1).find((each) => each === chosen))}
    />
  );
}
