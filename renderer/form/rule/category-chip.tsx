import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button as AriaButton, Dialog, DialogTrigger, Popover } from 'react-aria-components';
import type { FormView } from '../../../engine/editing/form/form-view';
import { CategoryTree } from '../../categories/category-tree';
import { Button } from '../../widgets/buttons';
import { SearchField } from '../../widgets/fields';
import { t } from '../messages';

interface CategoryChipProps {
  readonly view: FormView;
  /** Alternatives, as in `human|animal`. Empty for the chip that adds a condition. */
  readonly text: string;
  /** An empty text removes the condition. */
  onPick(text: string): unknown;
}

/** One condition of a bunsetsu, picked from the thesaurus or the parts of speech. */
export function CategoryChip({ view, text, onPick }: CategoryChipProps): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const [isAlternative, setAlternative] = useState(false);
  const [filter, setFilter] = useState('');
  const names = text.split('|');
  const all = [...view.categories, ...view.wordKinds.map((name) => ({ name }))];
  const found = all.flatMap(({ name }) => (name.includes(filter) ? { name } : []));
  function show(isWanted: boolean): void {
    setOpen(isWanted);
    setAlternative(false);
    setFilter('');
  }
  function pick(picked: string): void {
    show(false);
    onPick(picked);
  }
  return (
    <DialogTrigger isOpen={isOpen} onOpenChange={show}>
      <AriaButton
        className="category-chip clipped"
        aria-label={text ? t('category', { name: text }) : t('addCategory')}
      >
        {names.join(' | ') || <Plus size={12} />}
      </AriaButton>
      <Popover placement="bottom start" className="react-aria-Popover category-picker">
        <Dialog aria-label={t('categories')} className="column">
          <div className="toolbar">
            <SearchField
              label={t('findCategory')}
              autoFocus
              onSearch={(typed) => setFilter(typed.normalize('NFKC').trim())}
            />
          </div>
          <CategoryTree
            label={t('categories')}
            branches={filter ? found : all}
            selected={view.categories.find(({ name }) => name === names[0])?.name}
            onSelect={(name) => pick(isAlternative ? [...new Set([...names, name])].join('|') : name)}
          />
          {text && (
            <div className="toolbar">
              <label className="row spacer">
                <input
                  type="checkbox"
                  checked={isAlternative}
                  onChange={({ target }) => setAlternative(target.checked)}
                />
                {t('alternative')}
              </label>
              <Button onClick={() => pick('')}>{t('remove')}</Button>
            </div>
          )}
        </Dialog>
      </Popover>
    </DialogTrigger>
  );
}
