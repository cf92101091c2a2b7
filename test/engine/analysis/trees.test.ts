import { beforeAll, describe, expect, test } from 'vitest';
import { analyse } from '../../../engine/analysis/analyse';
import { toTreebank } from '../../../engine/analysis/treebanks/treebank';
import { type LoadedEngine, loadEngine } from '../../../engine/node/load-engine';
import { outline } from './analyser';

let engine: LoadedEngine;
beforeAll(async () => {
  engine = await loadEngine('ja-en');
}, 120_000);

describe.each(
  Object.entries({
    endings: [
      ['泳ぎませんでした', '泳ぐ+ます+ない+た'],
      ['泳げなかった', '泳ぐ+可能+ない+た'],
      ['泳ごう', '泳ぐ+う'],
      ['泳げ！', '泳ぐ+命令+!'],
      ['泳ぐな。', '泳ぐ+禁止'],
      ['泳いじゃった', '泳ぐ+てしまう+た'],
      ['泳がなければなりませんでした', '泳ぐ+なければならない+ます+た'],
      ['泳がないでください', '泳ぐ+ない+てください'],
      ['泳いだことがあります', '泳ぐ+た+ことがある+ます'],
      ['泳いだほうがいいかもしれない', '泳ぐ+ほうがいい+かもしれない'],
      ['食べさせられていた', '食べる+させる+れる+ている+た'],
      ['勉強できます', '勉強する+可能+ます'],
      ['お書きください', '書く+てください'],
      ['お読みになります', '読む+尊敬+ます'],
      ['高くなかったです', '高い+ない+た+ます'],
      ['静かではありません', '静か+ます+ない'],
      ['切符がない', '切符+が ある+ない'],
    ],
    copula: [
      ['これこそが鍵だ。', 'これ+こそ+が→だ 鍵+述語 だ'],
      ['兄は若い医者でした。', '兄+は→だ 若い+連体 医者+述語 だ+ます+た'],
      ['兄は医者。', '兄+は→だ 医者+述語 だ'],
      ['医者らしい。', '医者+述語 だ+らしい'],
      ['赤い花。', '赤い+連体 花'],
      ['値がNEWの場合、止まる。', '値+が→だ NEW+述語 だ+場合+、 止まる'],
    ],
    links: [
      ['犬が泳ぐのを見た', '犬+が 泳ぐ+連体 の+を 見る+た'],
      ['馬と犬が走る', '馬+と並列 犬+が 走る'],
      ['妹と映画を見た', '妹+と→見る 映画+を 見る+た'],
      ['妹に絵を描かせる', '妹+に→描く 絵+を 描く+させる'],
      ['母に兄が泳ぐと言った', '母+に→言う 兄+が 泳ぐ+と引用 言う+た'],
      ['馬が速く走る', '馬+が→走る 速い+副詞 走る'],
      ['犬に関する本', '犬+について+の 本'],
      ['母の焼いたパン', '母+が 焼く+た+連体 パン'],
      ['桃を二十五個買う', '桃+を→買う 25+複合 個 買う'],
      ['毎日駅まで泳ぐ', '毎日→泳ぐ 駅+まで 泳ぐ'],
      ['私は兄が描いた絵を売った', '私+は→売る 兄+が 描く+た+連体 絵+を 売る+た'],
      ['もし犬が来たら窓を閉める', 'もし→来る 犬+が 来る+たら→閉める 窓+を 閉める'],
      ['兄は「犬が来た。」と言った。', '兄+は→言う 犬+「+が 来る+た+」+と引用 言う+た'],
      ['犬が来た。犬も来た！', '犬+が 来る+た / 犬+も 来る+た+!'],
    ],
  }),
)('%s', (_, rows) => {
  test.each(rows)('%s', (line, expected) => expect(outline(engine, line)).toBe(expected), 60_000);
});

test('treebank units join compounds and copulas, and split formal nouns off', () => {
  const line = '犬が泳ぐとき、兄は水泳コーチだ。';
  expect(toTreebank(line, analyse(engine, line)).bunsetsu).toEqual([
    { text: '犬が', head: 1 },
    { text: '泳ぐ', head: 2 },
    { text: 'とき、', head: 4 },
    { text: '兄は', head: 4 },
    { text: '水泳コーチだ。', head: -1 },
  ]);
});

test.each([
  'その|後、|兄と|ともに|泳ぐ。',
  '魚の|ように|泳ぐ。',
  '兄の|ために|泳ぐ際に|笑う。',
  '帽子が|気に|入った。',
  '飼い猫が|来た。',
])('treebank units follow the GSD convention in %s', (marked) => {
  const line = marked.replaceAll('|', '');
  expect(toTreebank(line, analyse(engine, line)).bunsetsu.map(({ text }) => text)).toEqual(marked.split('|'));
});
