import { Download, Maximize2, Minimize2, Scan, ZoomIn, ZoomOut } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../widgets/buttons';
import { t } from './messages';
import type { Viewport } from './use-viewport';

interface TreeToolsProps {
  readonly viewport: Viewport;
  readonly isEnlarged: boolean;
  onEnlarge(wanted: boolean): void;
  onExport(): void;
}

export function TreeTools({ viewport, isEnlarged, onEnlarge, onExport }: TreeToolsProps): ReactNode {
  return (
    <div className="tree-tools">
      <IconButton icon={ZoomOut} label={t('zoomOut')} onClick={viewport.zoomOut} />
      <IconButton icon={ZoomIn} label={t('zoomIn')} onClick={viewport.zoomIn} />
      <IconButton icon={Scan} label={t('fit')} onClick={viewport.fit} />
      <IconButton icon={Download} label={t('export')} onClick={onExport} />
      <IconButton
        icon={isEnlarged ? Minimize2 : Maximize2}
        label={t('enlarge')}
        aria-pressed={isEnlarged}
        onClick={() => onEnlarge(!isEnlarged)}
      />
    </div>
  );
}
