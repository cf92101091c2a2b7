import { Download, History, Upload } from 'lucide-react';
import type { ReactNode } from 'react';
import type { EntryFilter } from '../../../engine/dictionary/search/facets';
import type { PartOfSpeech } from '../../../engine/lexicon/entry';
import { runCommand } from '../../commands/menus';
import { SelectField } from '../../widgets/fields';
import { headwordOf, useDrafts } from '../form/drafts';
import { UnsavedMark } from '../marks';
import { t } from '../messages';
import { asOptions, categoryOptions, optional, posOptions, useVocabulary } from '../vocabulary';
import { setSearch, showDictionary, useTable } from './table-state';

const ORIGINS = [undefined, 'own', 'overridden', 'hidden', 'inherited'] as const;
const TOOLS = [
  ['history', History],
  ['import', Upload],
  ['export', Download],
] as const;

function narrow(changes: EntryFilter): void {
  setSearch({ filter: { ...useTable.getState().search.filter, ...changes } });
}

function Origins(): ReactNode {
  const chosen = useTable(({ search }) => search.filter.origin);
  const counts = useTable(({ page }) => page?.origins);
  const all = counts && Object.values(counts).reduce((sum, count) => sum + count);
  return (
    <ul aria-label={t('origin')}>
      {ORIGINS.map((origin) => (
        <li key={origin ?? ''}>
          <button
            type="button"
            className="list-row"
            aria-current={origin === chosen}
            onClick={() => narrow({ origin })}
          >
            <span className="spacer clipped">{t(`show-${origin ?? 'all'}`)}</span>
            <span className="muted">{(origin ? counts?.[origin] : all)?.toLocaleString()}</span>
          </button>
        </li>
      ))}
    </ul>
  );
}

function Filters(): ReactNode {
  const {
    pos = '',
    category = '',
    frame = '',
    layer = '',
    flawed = false,
  } = useTable(({ search }) => search.filter);
  const vocabulary = useVocabulary();
  const layers = vocabulary.layers.map((each) => ({ value: String(each.layer), label: each.name }));
  return (
    <div className="form entry-filters">
      <SelectField
        label={t('pos')}
        value={pos}
        options={optional(posOptions(vocabulary), pos, t('any'))}
        onChange={(value) => narrow({ pos: (value || undefined) as PartOfSpeech | undefined })}
      />
      <SelectField
        label={t('category')}
        value={category}
        options={optional(categoryOptions(vocabulary), category, t('any'))}
        onChange={(value) => narrow({ category: value || undefined })}
      />
      <SelectField
        label={t('frame')}
        value={frame}
        options={optional(asOptions(vocabulary.frames), frame, t('any'))}
        onChange={(value) => narrow({ frame: value || undefined })}
      />
      <SelectField
        label={t('ruleset')}
        value={String(layer)}
        options={optional(layers, String(layer), t('any'))}
        onChange={(value) => narrow({ layer: value ? Number(value) : undefined })}
      />
      <label className="row">
        <input
          type="checkbox"
          checked={flawed}
          onChange={({ target }) => narrow({ flawed: target.checked || undefined })}
        />
        {t('flawed')}
      </label>
    </div>
  );
}

function Unsaved(): ReactNode {
  const drafts = useDrafts();
  if (drafts.size === 0) return null;
  return (
    <ul aria-label={t('unsavedEntries')}>
      <li className="caption entry-side-heading">{t('unsavedEntries')}</li>
      {[...drafts].map(([name, { sheet }]) => (
        <li key={name}>
          <button
            type="button"
            className="list-row"
            onClick={() => showDictionary({ opened: name, focus: 'form' })}
          >
            <span className="clipped spacer">{sheet.headword || headwordOf(name) || t('newEntry')}</span>
            <UnsavedMark />
          </button>
        </li>
      ))}
    </ul>
  );
}

export function SidePanel(): ReactNode {
  return (
    <div className="scroll entry-side">
      <Origins />
      <Unsaved />
      <Filters />
      <div>
        {TOOLS.map(([tool, Icon]) => (
          <button
            key={tool}
            type="button"
            className="list-row"
            onClick={() => runCommand(`dictionary.${tool}`)}
          >
            <Icon size={14} className="muted" />
            {t(tool)}
          </button>
        ))}
      </div>
    </div>
  );
}
