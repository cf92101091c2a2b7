import { ArrowLeftFromLine, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ConditionForm, ElementForm } from '../../../engine/editing/form/form';
import type { FormView } from '../../../engine/editing/form/form-view';
import { IconButton } from '../../widgets/buttons';
import { type Change, item, member, removeItem } from '../change';
import { Cell, Chooser } from '../controls';
import { t } from '../messages';
import { CategoryChip } from './category-chip';

interface BunsetsuProps {
  readonly view: FormView;
  readonly element: ElementForm;
  readonly change: Change<ElementForm>;
  readonly place: 'dependent' | 'keyword' | 'head';
  /** Those of the whole pattern. */
  readonly variables: readonly string[];
  onRemove?(): unknown;
}

export function variablesOf({ variable, dependents }: ElementForm): string[] {
  return [...dependents.flatMap(variablesOf), ...(variable ? [variable] : [])];
}

function textsOf({ conditions }: ElementForm, kind: ConditionForm['kind']): string {
  return conditions.flatMap((condition) => (condition.kind === kind ? condition.text : [])).join(' ');
}

/** Puts one text where the conditions of its kind stood, or else last. */
function withText(
  conditions: readonly ConditionForm[],
  kind: ConditionForm['kind'],
  text: string,
): ConditionForm[] {
  const first = conditions.findIndex((condition) => condition.kind === kind);
  const others = conditions.filter((condition) => condition.kind !== kind);
  return text ? others.toSpliced(first < 0 ? others.length : first, 0, { kind, text }) : others;
}

/** Words set apart by spaces, commas or bars are alternatives, and Latin ones get their quotation marks. */
function alternatives(typed: string): string {
  const words = typed.match(/"[^"]*"|[^\s|｜,、，]+/g) ?? [];
  return words
    .map((word) => (/^[^"]*[!-~]/.test(word) && !word.startsWith('"') ? JSON.stringify(word) : word))
    .join('|');
}

function withFunctionWords(element: ElementForm, typed: string): ElementForm {
  const functionWords = typed
    .replace(/\s*[|｜]\s*/g, '|')
    .split(/[\s+＋]+/)
    .filter(Boolean);
  const isLost = typeof element.keyword === 'number' && element.keyword >= functionWords.length;
  return { ...element, functionWords, keyword: isLost ? 'word' : element.keyword };
}

function newDependent(variables: readonly string[]): ElementForm {
  let variable = 'Phrase';
  for (let count = 2; variables.includes(variable); count++) variable = `Phrase${count}`;
  return {
    variable,
    conditions: [{ kind: 'category', text: 'noun' }],
    functionWords: [],
    joined: false,
    optional: false,
    dependents: [],
  };
}

function Box({ view, element, change, place, variables, onRemove }: BunsetsuProps): ReactNode {
  const { variable, conditions, functionWords, keyword, optional } = element;
  const changeConditions = member(change, 'conditions');
  const setText = (kind: ConditionForm['kind'], text: string): Promise<boolean> =>
    changeConditions((before) => withText(before, kind, text));
  const capitalised = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);
  return (
    <fieldset
      className="bunsetsu-box"
      data-place={place}
      aria-label={t('bunsetsu', { name: variable || textsOf(element, 'word') })}
    >
      <div className="row">
        <Cell
          label={t('variable')}
          className="variable"
          value={variable}
          onCommit={(name) => member(change, 'variable')(() => capitalised(name))}
        />
        {place !== 'head' && (
          <IconButton
            icon={ArrowLeftFromLine}
            label={t('addDependent')}
            onClick={() => member(change, 'dependents')((before) => [...before, newDependent(variables)])}
          />
        )}
        {onRemove && <IconButton icon={X} label={t('removeBunsetsu')} onClick={onRemove} />}
      </div>
      <div className="row chips">
        {conditions.map(
          ({ kind, text }, at) =>
            kind === 'category' && (
              <CategoryChip
                key={at}
                view={view}
                text={text}
                onPick={(picked) =>
                  picked
                    ? item(changeConditions, at)(() => ({ kind, text: picked }))
                    : removeItem(changeConditions, at)
                }
              />
            ),
        )}
        <CategoryChip
          view={view}
          text=""
          onPick={(text) => changeConditions((before) => [...before, { kind: 'category', text }])}
        />
      </div>
      <Cell
        label={t('word')}
        lang="ja"
        value={textsOf(element, 'word')}
        onCommit={(text) => setText('word', alternatives(text))}
      />
      <Cell
        label={t('other')}
        value={textsOf(element, 'other')}
        suggestions={view.frames.map((frame) => `frame=${frame}`)}
        onCommit={(text) => setText('other', text)}
      />
      <Cell
        label={t('functionWords')}
        lang="ja"
        value={functionWords.join(' ')}
        suggestions={view.functionWords}
        onCommit={(text) => change((before) => withFunctionWords(before, text))}
      />
      {place === 'dependent' && (
        <label className="row">
          <input
            type="checkbox"
            checked={optional}
            data-settled=""
            onChange={() => member(change, 'optional')(() => !optional)}
          />
          {t('optional')}
        </label>
      )}
      {place === 'keyword' && (
        <Chooser
          label={t('keyword')}
          value={String(keyword ?? '')}
          options={[
            ['word', `* ${t('theWord')}`],
            ...functionWords.map((text, at) => [String(at), `* ${text}`] as const),
          ]}
          onChoose={(chosen) =>
            member(change, 'keyword')(() => (chosen === 'word' ? chosen : Number(chosen)))
          }
        />
      )}
      {place === 'head' && <span className="muted">→ {t('head')}</span>}
    </fieldset>
  );
}

/** A bunsetsu's box, after those of its dependents. A dependent with dependents of its own is framed with them. */
export function Bunsetsu(props: BunsetsuProps): ReactNode {
  const { element, change, place } = props;
  const changeDependents = member(change, 'dependents');
  const boxes = (
    <>
      {element.dependents.map((dependent, at) => (
        <Bunsetsu
          key={at}
          {...props}
          place="dependent"
          element={dependent}
          change={item(changeDependents, at)}
          onRemove={() => removeItem(changeDependents, at)}
        />
      ))}
      <Box {...props} />
    </>
  );
  return place === 'dependent' && element.dependents.length > 0 ? (
    <div className="boxes nested">{boxes}</div>
  ) : (
    boxes
  );
}
