import type { ExampleResult } from '../../examples';
import { defineMessages } from '../../locale/catalogue';
import { counted, grouped } from '../../locale/phrasing';
import type { Problem } from '../../problem';
import { formatScore } from '../../scoring/format-score';
import { type Scores, scoreSentence } from '../../suites/score';
import type { Test } from '../../suites/suite';
import { isFailure, VERDICTS, type Verdict } from '../../suites/verdict';
import { formatDiff, wordDiff } from '../../suites/word-diff';

/** What `tsugiki test` prints. */

export interface TestResult extends Omit<Test, 'id'> {
  readonly output: string;
  readonly verdict: Verdict;
}

export const testMessages = defineMessages({
  comesOutOtherwise: (rule: string) => ({
    en: `The example of ${rule} comes out otherwise.`,
    ja: `「${rule}」の例文の訳が、期待と異なります。`,
  }),
  doesNotFire: (rule: string) => ({
    en: `${rule} does not fire on its example.`,
    ja: `「${rule}」が自身の例文に適用されません。`,
  }),
  mended: (source: string) => ({
    en: `${source} now comes out right. Remove its "fails" line, or run with --accept.`,
    ja: `「${source}」は正しく訳されるようになりました。fails の行を削除するか、--accept を付けて実行してください。`,
  }),
  notRight: { en: 'This is not a right translation.', ja: '正解と一致しません。' },
  notAccepted: { en: 'This is not the accepted translation.', ja: '承認済みの訳文と一致しません。' },
  examplesPassed: (passed: number, all: number) => ({
    en: `${grouped(passed)} of ${counted(all, 'example')} passed.`,
    ja: `例文 ${grouped(all)} 件のうち ${grouped(passed)} 件が合格しました。`,
  }),
  testsPassed: (passed: number, all: number, counts: readonly string[]) => ({
    en: `${grouped(passed)} of ${counted(all, 'test')} passed: ${counts.join(', ')}.`,
    ja: `テスト ${grouped(all)} 件のうち ${grouped(passed)} 件が合格しました（${counts.join('、')}）。`,
  }),
  verdictCount: (count: number, verdict: string) => ({
    en: `${grouped(count)} ${verdict}`,
    ja: `${verdict} ${grouped(count)} 件`,
  }),
  accepted: (count: number) => ({
    en: `Accepted ${counted(count, 'translation')}.`,
    ja: `${grouped(count)} 件の訳文を承認しました。`,
  }),
  nothingAccepted: {
    en: 'Nothing was accepted, because the ruleset has errors.',
    ja: '規則セットにエラーがあるため、何も承認していません。',
  },
});

const verdicts = defineMessages({
  right: { en: 'right', ja: '正解' },
  accepted: { en: 'as accepted', ja: '承認済み' },
  known: { en: 'known to fail', ja: '既知の失敗' },
  new: { en: 'new', ja: '新規' },
  changed: { en: 'changed', ja: '変化' },
  wrong: { en: 'wrong', ja: '誤り' },
});

/** Of one width in each language. */
const labels = defineMessages({
  source: { en: 'source  ', ja: '原文' },
  expected: { en: 'expected', ja: '期待' },
  right: { en: 'right   ', ja: '正解' },
  accepted: { en: 'accepted', ja: '承認' },
  actual: { en: 'actual  ', ja: '実際' },
  change: { en: 'change  ', ja: '差分' },
});

function row(label: keyof typeof labels, text: string): string {
  return `  ${labels[label]}  ${text}`;
}

export function exampleFailure({ rule, place, source, expected, actual, fired }: ExampleResult): Problem {
  const message = [
    fired ? testMessages.comesOutOtherwise(rule) : testMessages.doesNotFire(rule),
    row('source', source),
    row('expected', expected),
    row('actual', actual),
  ].join('\n');
  return { place, severity: 'error', code: 'failed-example', message };
}

export function testProblems({
  place,
  source,
  right,
  accepted,
  fails,
  output,
  verdict,
}: TestResult): Problem[] {
  if (verdict === 'right' && fails !== undefined)
    return [{ place, severity: 'warning', code: 'mended-test', message: testMessages.mended(source) }];
  if (!isFailure(verdict)) return [];
  const wanted = accepted ?? scoreSentence(output, right)?.reference ?? '';
  const message = [
    verdict === 'wrong' ? testMessages.notRight : testMessages.notAccepted,
    row('source', source),
    ...right.map((text) => row('right', text)),
    ...(accepted === undefined ? [] : [row('accepted', accepted)]),
    row('actual', output),
    row('change', formatDiff(wordDiff(wanted, output))),
  ].join('\n');
  return [{ place, severity: 'error', code: `${verdict}-translation`, message }];
}

export function formatScores({ bleu, chrf }: Pick<Scores, 'bleu' | 'chrf'>): string {
  return `BLEU ${formatScore(bleu)}  chrF ${formatScore(chrf)}`;
}

export function summariseTests(results: readonly TestResult[], scores: Scores | undefined): string[] {
  if (results.length === 0) return [];
  const counts = VERDICTS.flatMap((verdict) => {
    const { length } = results.filter((result) => result.verdict === verdict);
    return length === 0 ? [] : testMessages.verdictCount(length, verdicts[verdict]);
  });
  const passed = results.filter(({ verdict }) => !isFailure(verdict)).length;
  return [
    testMessages.testsPassed(passed, results.length, counts),
    ...(scores ? [formatScores(scores)] : []),
  ];
}
