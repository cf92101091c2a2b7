import './fired-list.css';
import { ChevronDown, ChevronUp } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { RuleKind } from '../../engine/trace/trace';
import { openPlace } from '../state/layout';
import { usePointing } from '../state/pointing';
import { usePreview } from '../state/preview';
import { recall, remember } from '../state/remembered';
import { IconButton } from '../widgets/buttons';
import { t } from './messages';
import { type FiredRule, firedRules } from './trace-reading';

/** The kinds of a family have one colour. */
type Family = 'patterns' | 'tables' | 'adjustments' | 'rewriting' | 'analysis';

const FAMILIES: Record<RuleKind, Family> = {
  base: 'patterns',
  'addition-cw': 'patterns',
  'addition-fw': 'patterns',
  transformation: 'patterns',
  table: 'tables',
  adjustment: 'adjustments',
  order: 'adjustments',
  spelling: 'adjustments',
  rewrite: 'rewriting',
  dependency: 'analysis',
  share: 'analysis',
};

const SIZE_KEY = 'fired';

function FiredItem({ rule: { name, kind, place }, referent }: FiredRule): ReactNode {
  return (
    <li>
      <button
        type="button"
        className="rule-chip"
        data-kind={kind}
        title={`${t(kind)} · ${place.file}:${place.line}`}
        onClick={() => openPlace(place)}
        {...usePointing(referent)}
      >
        {name}
      </button>
    </li>
  );
}

function isOfTransfer({ rule: { kind } }: FiredRule): boolean {
  return FAMILIES[kind] !== 'analysis' && FAMILIES[kind] !== 'rewriting';
}

/** In order, except that the rules of tree transfer, which make the translation's words, stand before the rest. */
export function FiredList(): ReactNode {
  const all = firedRules(usePreview((preview) => preview.translation));
  const fired = [...all.filter(isOfTransfer), ...all.filter((one) => !isOfTransfer(one))];
  const [isExpanded, setExpanded] = useState(
    () => recall<{ isExpanded: boolean }>(SIZE_KEY).isExpanded === true,
  );

  function toggle(): void {
    setExpanded(!isExpanded);
    remember(SIZE_KEY, { isExpanded: !isExpanded });
  }

  return (
    <div className="fired" data-expanded={isExpanded || undefined}>
      <div className="row">
        <h2 className="caption">{t('rules')}</h2>
        {fired.length > 0 && <span className="badge">{fired.length}</span>}
        <p className="fired-key" aria-hidden>
          {[...new Map(fired.map(({ rule: { kind } }) => [FAMILIES[kind], kind]))].map(([family, kind]) => (
            <span key={family} data-kind={kind}>
              {t(family)}
            </span>
          ))}
        </p>
        <IconButton
          icon={isExpanded ? ChevronDown : ChevronUp}
          label={t('moreRules')}
          aria-pressed={isExpanded}
          onClick={toggle}
        />
      </div>
      <ol aria-label={t('rules')}>
        {fired.map((item) => (
          <FiredItem key={item.referent.rule} {...item} />
        ))}
      </ol>
    </div>
  );
}
