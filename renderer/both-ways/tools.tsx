import './both-ways.css';
import { ArrowLeftRight, Repeat } from 'lucide-react';
import type { ReactNode } from 'react';
import { service } from '../service/client';
import { attempt } from '../state/notices';
import { useWorkspace } from '../state/workspace';
import { Button, IconButton } from '../widgets/buttons';
import { swapDirection, toggleRoundTrip, useRoundTrip } from './direction';
import { t } from './messages';

export function DirectionTools(): ReactNode {
  const workspace = useWorkspace();
  const isShown = useRoundTrip(({ shown }) => shown);
  if (!workspace?.direction.swappable) return null;
  const { reversed, styles, style } = workspace.direction;
  return (
    <>
      {(reversed || isShown) && styles.length > 1 && (
        <select
          className="style-choice"
          aria-label={t('style')}
          title={t('style')}
          value={style}
          onChange={({ target }) => attempt(() => service.setStyle(target.value))}
        >
          {styles.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      )}
      <Button
        tone="quiet"
        aria-label={`${t('swap')}: ${workspace.source} ${workspace.target}`}
        title={t('swapHelp')}
        onClick={() => attempt(swapDirection)}
      >
        {workspace.source} <ArrowLeftRight size={13} aria-hidden /> {workspace.target}
      </Button>
      <IconButton
        icon={Repeat}
        label={t('roundTrip')}
        title={t('roundTripHelp')}
        aria-pressed={isShown}
        onClick={toggleRoundTrip}
      />
    </>
  );
}
