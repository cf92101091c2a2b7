import { expect, test } from 'vitest';
import { targetForms } from '../../../engine/dictionary/target-forms';
import { SCHEMA } from './words';

test('a translation is inflected by the tables, and a feature overrides them', () => {
  const forms = (translation: string, features?: Record<string, string>) =>
    targetForms(SCHEMA, 'verb', { translation, features }).map(({ text }) => text);
  expect([forms('eat up'), forms('study'), forms('dive', { past: 'dove' })]).toEqual([
    ['ate up', 'eaten up'],
    ['studied'],
    ['dove'],
  ]);
});
