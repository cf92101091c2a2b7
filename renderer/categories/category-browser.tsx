import { type ReactNode, useCallback, useState } from 'react';
import type { CategoryNode } from '../../engine/editing/categories/category-tree';
import { saveAll } from '../files/saving';
import { LANGUAGE } from '../language';
import { service } from '../service/client';
import { useQuery } from '../service/use-query';
import { openEntry, openPlace } from '../state/layout';
import { attempt } from '../state/notices';
import { useEntryLanguage, useWorkspace } from '../state/workspace';
import { Button } from '../widgets/buttons';
import { SearchField } from '../widgets/fields';
import { CategoryTree } from './category-tree';
import {
  addCategory,
  chooseCategory,
  deleteCategory,
  moveCategory,
  renameCategory,
  useChosenCategory,
} from './changes';
import { t } from './messages';

const PAGE = 200;

function countsOf({ words, rules }: CategoryNode): string {
  return `${t('wordCount', { count: words, shown: words.toLocaleString(LANGUAGE) })} · ${t('ruleCount', { count: rules })}`;
}

function Members({ name }: { name: string }): ReactNode {
  const [filter, setFilter] = useState('');
  const [limit, setLimit] = useState(PAGE);
  const target = useEntryLanguage();
  const { value, failure } = useQuery(
    useCallback(() => service.categoryMembers(name, filter, limit), [name, filter, limit]),
  );
  if (!value) return <p className="empty">{failure}</p>;
  const { rules, words, total } = value;
  const below = (category: string): ReactNode =>
    category !== name && <span className="badge">{category}</span>;
  return (
    <>
      <h3 className="caption">{t('rules')}</h3>
      {rules.length === 0 && <p className="muted">{t('noRules')}</p>}
      <ul className="category-rules" aria-label={t('rules')}>
        {rules.map(({ name: rule, place, category }) => (
          <li key={`${place.file}:${place.line}`}>
            <button
              type="button"
              className="list-row"
              title={`${place.file}:${place.line}`}
              onClick={() => openPlace(place)}
            >
              <span className="clipped spacer">{rule}</span>
              {below(category)}
            </button>
          </li>
        ))}
      </ul>
      <h3 className="caption">{t('words')}</h3>
      <SearchField label={t('filter')} onSearch={setFilter} />
      <ul className="scroll" aria-label={t('words')}>
        {words.map(({ key, headword, translation, category }, at) => (
          <li key={`${key} ${at}`}>
            <button type="button" className="list-row" onClick={() => openEntry(key)}>
              <span lang="ja" className="clipped">
                {headword}
              </span>
              <span lang={target} className="clipped spacer muted">
                {translation}
              </span>
              {below(category)}
            </button>
          </li>
        ))}
        {total > words.length && (
          <li>
            <Button tone="quiet" onClick={() => setLimit(limit * 2)}>
              {t('more', { count: total - words.length })}
            </Button>
          </li>
        )}
      </ul>
    </>
  );
}

function Details({ node, all }: { node: CategoryNode; all: readonly CategoryNode[] }): ReactNode {
  return (
    <section className="column category-details" aria-label={node.name}>
      <div className="row">
        <h2 className="clipped">{node.name}</h2>
        <span className="muted">{countsOf(node)}</span>
      </div>
      {node.help && (
        <p className="muted" lang="">
          {node.help}
        </p>
      )}
      <div className="row category-buttons">
        <Button onClick={() => addCategory(node.name)}>{t('addChild')}</Button>
        <Button onClick={() => attempt(() => renameCategory(node))}>{t('rename')}</Button>
        <Button onClick={() => attempt(() => moveCategory(node, all))}>{t('move')}</Button>
        <Button tone="danger" onClick={() => attempt(() => deleteCategory(node))}>
          {t('delete')}
        </Button>
        <Button tone="quiet" onClick={() => openPlace(node.place)}>
          {t('declaration')}
        </Button>
      </div>
      <Members key={node.name} name={node.name} />
    </section>
  );
}

export function CategoryBrowser(): ReactNode {
  const { value: all, failure } = useQuery(useCallback(() => service.categoryTree(), []));
  const chosen = useChosenCategory();
  const isUnsaved = useWorkspace((workspace) => workspace?.files.some(({ unsaved }) => unsaved));
  if (!all) return <p className="empty">{failure}</p>;
  const node = all.find(({ name }) => name === chosen) ?? all[0];
  const branches = all.map((each) => ({
    ...each,
    note: (
      <span className="muted category-count" title={countsOf(each)}>
        {each.words.toLocaleString(LANGUAGE)}
      </span>
    ),
  }));
  return (
    <>
      {isUnsaved && (
        <div className="banner">
          <span className="spacer">{t('unsaved')}</span>
          <Button onClick={() => attempt(saveAll)}>{t('saveAll')}</Button>
        </div>
      )}
      <div className="category-browser">
        <div className="column">
          <CategoryTree
            label={t('categories')}
            branches={branches}
            selected={node?.name}
            browses
            onSelect={chooseCategory}
          />
          <div className="toolbar">
            <Button tone="quiet" onClick={() => addCategory()}>
              {t('addTop')}
            </Button>
          </div>
        </div>
        {node ? <Details node={node} all={all} /> : <p className="empty">{t('none')}</p>}
      </div>
    </>
  );
}
