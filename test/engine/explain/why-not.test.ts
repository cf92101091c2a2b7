import { expect, test } from 'vitest';
import { headingsIn } from '../../../engine/explain/headings';
import { explainableNames, whyNot } from '../../../engine/explain/why-not';
import { loadEngine } from '../../../engine/node/load-engine';
import { translate } from '../../../engine/translate';
import { generateSentences } from '../../bench/sentences';
import { inJapanese } from '../../set-up/in-japanese';
import { bundled, engine } from './small-engine';

/** Two Latin words in a row, outside any name. */
const ENGLISH = /^(?:[^「]|「[^」]*」)*?[a-z] [a-z]/;

test.each([
  ['meets', '犬が先生を見る', 'fired', 'It fired on 見る.'],
  ['meets', '犬が机を見る', 'unmatched', '机 is furniture, and Person needs person.'],
  ['meets', '犬がポポラを見る', 'unmatched', 'ポポラ is not in the dictionary, and Person needs person.'],
  ['meets', '犬が先生を呼ぶ', 'unmatched', 'The rule needs 見る, and the sentence has none.'],
  ['meets', '犬が先生に見る', 'unmatched', 'Person needs を, and 先生に does not have it.'],
  ['shows', '犬が机を見る', 'unmatched', 'Goal needs a noun with に, and none depends on 見る.'],
  ['makes-see', '犬が見る', 'unmatched', '見る has no させる, which the pattern needs.'],
  ['owner', '先生の机', 'unmatched', '先生の depends on 机. 机 is furniture, and Head needs being.'],
  [
    'acts',
    '机は犬を見る',
    'unmatched',
    /机は does not have it. 机 is furniture, and the transformation topic needs being/,
  ],
  ['acts', '犬が先生を見る', 'lost', /^It matches 見る, but meets is cheaper by 11 \(\d+ against \d+ /],
  ['twin', '犬が机を見る', 'lost', /but acts costs the same, and is tried first/],
  ['noun-clause', '犬が机を見る', 'lost', /It builds a Clause, and acts needs a Thing there/],
  ['listed', '犬が先生を見る', 'unmatched', '犬 has no 、, and First needs a word with 、.'],
  ['same-again', '犬が先生を見る', 'unmatched', 'Theme must be the same word as Agent, and it is not.'],
  ['wooden', '犬が見る', 'unmatched', 'The rule needs furniture, and the sentence has none.'],
  [
    'not-for-dogs',
    '犬が机を見る',
    'unmatched',
    /canine must not hold \(subject.word is "dog", and must not be\).\n.*in object, word is "desk", and must be cat/,
  ],
  ['misspelt', '犬', 'broken', /Thing has no field "wrd"/],
  ['unparsed', '犬', 'broken', /^It is left out until this is mended/],
  ['topic', '犬は机を見る', 'fired', 'It let acts match 見る.'],
  ['topic', '机は犬を見る', 'unmatched', '机 is furniture, and the transformation needs being.'],
  ['dear-topic', '犬は机を見る', 'lost', /but topic is cheaper by 3/],
  ['passive', '犬が机を見る', 'unmatched', 'No word of the sentence has the ending れる.'],
  ['ending た for Clause', '犬が机を見た', 'fired', /^Its row on line \d+ fired on 見た/],
  ['ending た', '犬が机を見た', 'lost', /but ending た for Clause takes the た first/],
  ['tidy', '犬が机を見る', 'unmatched', /holds for 見る, but changes nothing/],
  ['ending れる', '机が犬に見られる', 'unmatched', 'passive reads the れる of 見られる as 受身.'],
  ['ます', '犬が机を見ます', 'unmatched', 'The table is for a Thing, and 見ます became a Clause.'],
  [
    'ない',
    '犬が机を見ない',
    'unmatched',
    /past is empty, and must be set.\n.*subject.word is "dog", and must be cat; or object is a Thing, and must not be set/,
  ],
])('%s on %s is %s', (name, sentence, standing, message) => {
  const [answer] = whyNot(engine, sentence, name);
  expect(answer).toMatchObject({ standing });
  expect(answer.findings[0].message).toEqual(
    typeof message === 'string' ? message : expect.stringMatching(message),
  );
});

test.each([
  [
    'meets',
    '犬が机を見る',
    '「机」は意味分類「furniture」の語ですが、「Person」には意味分類「person」の語が必要です。',
  ],
  ['shows', '犬が机を見る', '「Goal」には、「に」を伴う名詞が必要ですが、「見る」には係っていません。'],
  ['acts', '犬が先生を見る', '「見る」に一致しますが、「meets」のほうがコストが 11 低くなります（文全体で '],
  ['passive', '犬が机を見る', 'この文には「れる」の付いた語がありません。'],
  [
    'ない',
    '犬が机を見ない',
    '行目: 「subject.word」は「dog」ですが、「cat」でなければなりません。あるいは、「object」はクラス「Thing」の句ですが、空でなければなりません。',
  ],
])('%s on %s is answered in Japanese', (name, sentence, message) => {
  inJapanese();
  expect(whyNot(engine, sentence, name)[0].findings[0].message).toContain(message);
});

test('where no word has the category that a rule needs, each word says what it has', () => {
  const [, ...ofWords] = whyNot(engine, '犬が見る', 'wooden')[0].findings;
  expect(ofWords[0]).toMatchObject({
    message: '犬 is beast, and Word needs furniture.',
    entry: expect.any(String),
  });
});

test('a loser shows what it would give, and the costs that make up its margin', () => {
  const [{ instead, costs }] = whyNot(engine, '犬が先生を見る', 'acts')[0].findings;
  const sum = (parts: readonly { amount: number }[] = []) =>
    parts.reduce((total, { amount }) => total + amount, 0);
  expect([instead, sum(costs?.own) - sum(costs?.winner)]).toEqual(['dog see teacher', 11]);
});

test('an unknown name gets the nearest one', () => {
  expect(() => whyNot(engine, '犬', 'meats')).toThrow('is named "meats". Did you mean "meets"?');
});

test('every bundled rule has a heading and an answer in Japanese, which says "fired" only of those that fired', () => {
  inJapanese();
  const names = explainableNames(bundled.ruleset);
  const headings = [...bundled.ruleset.files.values()].flatMap(({ text }) =>
    headingsIn(text).map(({ name }) => name),
  );
  expect(names.filter((name) => !headings.includes(name))).toEqual([]);
  const sentences = generateSentences(6);
  const fired = sentences.map((sentence) => translate(bundled, sentence).rules);
  for (const [index, name] of names.entries()) {
    const answers = whyNot(bundled, sentences[index % 6], name).filter(({ rule }) => rule.name === name);
    expect([name, answers.some(({ standing }) => standing === 'fired')]).toEqual([
      name,
      fired[index % 6].includes(name),
    ]);
    expect(JSON.stringify(answers)).not.toMatch(/undefined|NaN| {2}/);
    for (const { message } of answers.flatMap(({ findings }) => findings))
      expect(message).not.toMatch(ENGLISH);
  }
}, 120_000);

test('a rewrite rule is explained by the rewriter', async () => {
  const starter = await loadEngine('ja-en-starter');
  const line = 'ワタシ ガッコウ ヘ イク ダロウ';
  const { rules } = translate(starter, line);
  const idle = explainableNames(starter.ruleset).find((name) => !rules.includes(name)) ?? '';
  expect(whyNot(starter, line, rules[0])[0].standing).toBe('fired');
  expect(whyNot(starter, line, idle)[0].findings[0].message).toMatch(
    /^(Nothing in|It came nearest|It matched|Its pattern fits)/,
  );
});
