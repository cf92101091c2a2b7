import * as z from 'zod';
import { defineMessages } from '../locale/catalogue';
import { listed } from '../locale/phrasing';

/** Words for a value that a schema refuses, in place of zod's own, which speak to a programmer. */

const kinds = defineMessages({
  string: { en: 'text in quotation marks', ja: '引用符で囲んだ文字列' },
  number: { en: 'a number', ja: '数' },
  int: { en: 'a whole number', ja: '整数' },
  boolean: { en: 'true or false', ja: '真偽値（true か false）' },
  list: { en: 'a list in [ ]', ja: 'リスト（[ ] で囲んだもの）' },
  fields: { en: 'fields in { }', ja: 'フィールドの集まり（{ } で囲んだもの）' },
});

const KINDS: Readonly<Record<string, keyof typeof kinds>> = {
  string: 'string',
  number: 'number',
  int: 'int',
  boolean: 'boolean',
  array: 'list',
  tuple: 'list',
  object: 'fields',
  record: 'fields',
};

export const invalid = defineMessages({
  value: { en: 'This value is not allowed.', ja: 'この値は使えません。' },
  missing: { en: 'This is missing.', ja: '指定がありません。' },
  blank: { en: 'Must not be blank.', ja: '空にはできません。' },
  kind: (kind: string) => ({ en: `Must be ${kind}.`, ja: `${kind}にしてください。` }),
  choice: (choices: string) => ({ en: `Must be ${choices}.`, ja: `${choices} にしてください。` }),
  unknownField: (name: string) => ({
    en: `There is no field "${name}".`,
    ja: `「${name}」というフィールドはありません。`,
  }),
  over: (most: string) => ({ en: `Must be at most ${most}.`, ja: `${most} 以下にしてください。` }),
  under: (least: string) => ({ en: `Must be at least ${least}.`, ja: `${least} 以上にしてください。` }),
  tooLong: (most: string) => ({
    en: `Must have a length of at most ${most}.`,
    ja: `長さを ${most} 以下にしてください。`,
  }),
  tooShort: (least: string) => ({
    en: `Must have a length of at least ${least}.`,
    ja: `長さを ${least} 以上にしてください。`,
  }),
});

function wordIssue(issue: z.core.$ZodRawIssue): string {
  if (issue.input === undefined) return invalid.missing;
  const isNumber = typeof issue.input === 'number';
  switch (issue.code) {
    case 'invalid_type': {
      const kind = KINDS[issue.expected];
      return kind ? invalid.kind(kinds[kind]) : invalid.value;
    }
    case 'invalid_value':
      return invalid.choice(listed(issue.values.map(String)));
    case 'unrecognized_keys':
      return invalid.unknownField(issue.keys[0] ?? '');
    case 'too_big':
      return (isNumber ? invalid.over : invalid.tooLong)(String(issue.maximum));
    case 'too_small':
      return (isNumber ? invalid.under : invalid.tooShort)(String(issue.minimum));
    default:
      return invalid.value;
  }
}

// A check's own wording, given as `{ error: () => … }`, comes before this.
z.config({ customError: wordIssue });

/** The first thing wrong, as a sentence: `senses.0.translation: This is missing.` */
export function describeInvalid({ issues: [issue] }: z.ZodError, stepsSkipped = 0): string {
  if (!issue) return invalid.value;
  const path = issue.path.slice(stepsSkipped).join('.');
  return path ? `${path}: ${issue.message}` : issue.message;
}
