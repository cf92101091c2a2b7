import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ExampleForm } from '../../engine/editing/form/form';
import { usePreview } from '../state/preview';
import { Button, IconButton } from '../widgets/buttons';
import { type Change, memberOfItem, removeItem } from './change';
import { Cell, Section } from './controls';
import { t } from './messages';

export function Examples({
  examples,
  change,
}: {
  examples: readonly ExampleForm[];
  change: Change<readonly ExampleForm[]>;
}): ReactNode {
  const preview = usePreview(({ translation }) => translation);
  const shown = { source: preview?.source.trim() ?? '', expected: preview?.translation ?? '' };
  return (
    <Section title={t('examples')}>
      {examples.map(({ source, expected }, at) => (
        <div key={at} className="row">
          <Cell
            label={t('source')}
            lang="ja"
            value={source}
            onCommit={(text) => memberOfItem(change, at, 'source')(() => text)}
          />
          <Cell
            label={t('expected')}
            value={expected}
            onCommit={(text) => memberOfItem(change, at, 'expected')(() => text)}
          />
          <IconButton
            icon={X}
            label={t('removeNamed', { name: source })}
            onClick={() => removeItem(change, at)}
          />
        </div>
      ))}
      <div>
        <Button
          disabled={!shown.source || examples.some(({ source }) => source === shown.source)}
          onClick={() => change((before) => [...before, shown])}
        >
          {t('addExample')}
        </Button>
      </div>
    </Section>
  );
}
