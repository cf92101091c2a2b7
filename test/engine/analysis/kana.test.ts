import { beforeAll, expect, test } from 'vitest';
import { type LoadedEngine, loadEngine } from '../../../engine/node/load-engine';
import { outline } from './analyser';

let engine: LoadedEngine;
beforeAll(async () => {
  engine = await loadEngine('ja-en');
});

test.each([
  ['あねはがくせいです。', '姉+は→だ 学生+述語 だ+ます'],
  ['にほんごをべんきょうする。', '日本語+を 勉強する'],
  ['でんしゃでかいしゃにいきます。', '電車+で→行く 会社+に 行く+ます'],
  ['みずをのみたい。', '水+を 飲む+たい'],
  ['弟のすがたが見える。', '弟+の 姿+が 見える'],
])('%s is read by the readings of its words', (line, expected) => {
  expect(outline(engine, line)).toBe(expected);
});

test.each([
  ['どうしたの。', /する\+た/],
  ['ブラックにしますか。', /^ブラック\+に する/],
  ['兄はうれし泣きした。', /する\+た$/],
])('%s keeps the words that the analyser saw', (line, expected) => {
  expect(outline(engine, line)).toMatch(expected);
});

test.each([
  ['わかんない。', '分かる+ない'],
  ['泳がねえよ。', '泳ぐ+ない+よ'],
  ['泳がなきゃ。', '泳ぐ+なければならない'],
  ['泳いでんの。', '泳ぐ+ている+のだ'],
])('the contraction %s is %s', (line, expected) => {
  expect(outline(engine, line)).toBe(expected);
});
