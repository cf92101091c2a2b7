import type { ReactNode } from 'react';
import type { RewriteForm } from '../../../engine/editing/form/form';
import type { FormView } from '../../../engine/editing/form/form-view';
import { type Change, item, member, removeItem } from '../change';
import { Cell, Chooser, NameCell, Section } from '../controls';
import { Examples } from '../examples';
import { t as common } from '../messages';
import { t } from './messages';

const PARTS = ['before', 'target', 'after'] as const;
const OPERATIONS: readonly RewriteForm['operation'][] = [
  'replace',
  'phrase',
  'reverse',
  'substitute',
  'insert',
  'delete',
  'transpose',
  'skip',
  'choose',
];

interface SymbolsProps {
  readonly part: (typeof PARTS)[number];
  readonly symbols: readonly string[];
  readonly suggestions: readonly string[];
  readonly change: Change<readonly string[]>;
}

/** A field for each symbol, and an empty one for the next. Emptying a field removes its symbol. */
function Symbols({ part, symbols, suggestions, change }: SymbolsProps): ReactNode {
  const title = t(part);
  return (
    <fieldset className="bunsetsu-box" data-place={part === 'target' ? 'keyword' : 'head'} aria-label={title}>
      <span className="muted">{title}</span>
      {symbols.map((symbol, at) => (
        <Cell
          key={at}
          label={t('symbol', { part: title, number: at + 1 })}
          value={symbol}
          suggestions={suggestions}
          onCommit={(text) => (text ? item(change, at)(() => text) : removeItem(change, at))}
        />
      ))}
      <Cell
        label={t('addSymbol', { part: title })}
        placeholder={t('symbolHint')}
        value=""
        suggestions={suggestions}
        onCommit={(text) => change((before) => (text ? [...before, text] : before))}
      />
    </fieldset>
  );
}

export function RewriteFormView({
  view: { symbols, stages },
  form,
  change,
}: {
  view: FormView;
  form: RewriteForm;
  change: Change<RewriteForm>;
}): ReactNode {
  return (
    <>
      <div className="row form-heading">
        <NameCell name={form.name} change={member(change, 'name')} />
        <span className="caption">{t('stage')}</span>
        <Chooser
          label={t('stage')}
          value={form.stage}
          options={[...new Set([...stages, form.stage])].map((stage) => [stage, t(stage)] as const)}
          onChoose={(chosen) =>
            member(change, 'stage')((before) => stages.find((stage) => stage === chosen) ?? before)
          }
        />
      </div>
      <Section title={common('pattern')}>
        <div className="sequence">
          {PARTS.map((part) => (
            <Symbols
              key={part}
              part={part}
              symbols={form[part]}
              suggestions={symbols}
              change={member(change, part)}
            />
          ))}
        </div>
        <p className="muted">{t('symbolHelp')}</p>
      </Section>
      <Section title={t('operation')}>
        <div className="row operation">
          <Chooser
            label={t('operation')}
            value={form.operation}
            options={OPERATIONS.map((operation) => [operation, `${operation}: ${t(operation)}`] as const)}
            onChoose={(chosen) =>
              member(change, 'operation')((before) => OPERATIONS.find((each) => each === chosen) ?? before)
            }
          />
          {form.result && (
            <Cell
              label={t('result')}
              value={form.result}
              suggestions={symbols}
              onCommit={(text) => member(change, 'result')(() => text)}
            />
          )}
        </div>
      </Section>
      <Examples examples={form.examples} change={member(change, 'examples')} />
    </>
  );
}
