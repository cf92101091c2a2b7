import { defineMessages } from '../../locale/catalogue';
import { listed } from '../../locale/phrasing';
import { allOf, anyOf, opening, withArticle } from './pieces';

/** `text` is a bunsetsu as written. `who` and `wanted` are noun phrases from `words.ts`. */

type Names = readonly string[];

/** Why a pattern does not match. */
export const mismatches = defineMessages({
  noKeyword: (wanted: string) => ({
    en: `The rule needs ${wanted}, and the sentence has none.`,
    ja: `この規則には${wanted}が必要ですが、この文にはありません。`,
  }),
  noFunctionKeyword: (names: Names) => ({
    en: `The rule needs the function word ${listed(names)}, and the sentence has none.`,
    ja: `この規則には機能語${anyOf(names)}が必要ですが、この文にはありません。`,
  }),
  missingWord: (text: string, names: Names, who: string) => ({
    en: `${text} has no ${listed(names)}, which ${who} needs.`,
    ja: `${who}には${anyOf(names)}が必要ですが、「${text}」には付いていません。`,
  }),
  extraWords: (text: string, names: Names, who: string) => ({
    en: `${text} has ${listed(names, 'and')}, which ${who} does not take.`,
    ja: `「${text}」には、${who}が受け取らない${allOf(names)}が付いています。`,
  }),
  missingParticle: (who: string, particles: Names, isVoiced: boolean, text: string) => ({
    en: `${opening(who)} needs ${listed(particles)}${isVoiced ? ' in this voice' : ''}, and ${text} does not have it.`,
    ja: `${isVoiced ? 'この態では、' : ''}${who}には${anyOf(particles)}が必要ですが、「${text}」には付いていません。`,
  }),
  onlyItsWord: (text: string, dependents: Names) => ({
    en: `The rule takes only the word of ${text}, so nothing could carry what depends on it: ${listed(dependents, 'and')}.`,
    ja: `この規則は「${text}」の語だけを取るため、そこに係る${allOf(dependents)}の行き場がありません。`,
  }),
  noPhrase: (text: string, dependents: Names) => ({
    en: `The rule makes no phrase of ${text}, so nothing could carry what depends on it: ${listed(dependents, 'and')}.`,
    ja: `この規則は「${text}」から句を作らないため、そこに係る${allOf(dependents)}の行き場がありません。`,
  }),
  sharedDependent: (who: string, text: string) => ({
    en: `${opening(who)} needs ${text}, which an earlier part of the pattern needs too.`,
    ja: `${who}には「${text}」が必要ですが、パターンの前の部分も同じ文節を必要とします。`,
  }),
  noDependent: (who: string, wanted: string, particles: Names, head: string) => ({
    en: `${opening(who)} needs ${wanted}${particles.length > 0 ? ` with ${listed(particles)}` : ''}, and none depends on ${head}.`,
    ja: `${who}には${particles.length > 0 ? `、${anyOf(particles)}を伴う` : ''}${wanted}が必要ですが、「${head}」には係っていません。`,
  }),
  noGap: (who: string, predicate: string, filler: string) => ({
    en: `${opening(who)} must fill a missing argument of ${predicate}, and no rule leaves one that ${filler} fits.`,
    ja: `${who}は「${predicate}」の欠けた項を埋める必要がありますが、「${filler}」が入る項を空ける規則がありません。`,
  }),
  noHead: (text: string) => ({
    en: `${text} depends on nothing, and the rule needs a head.`,
    ja: `この規則には係り先が必要ですが、「${text}」はどこにも係りません。`,
  }),
  dependsOn: (text: string, head: string) => ({
    en: `${text} depends on ${head}.`,
    ja: `「${text}」の係り先は「${head}」です。`,
  }),
  notSameWord: (who: string, variable: string) => ({
    en: `${opening(who)} must be the same word as ${variable}, and it is not.`,
    ja: `${who}は「${variable}」と同じ語でなければなりませんが、別の語です。`,
  }),
  sameWord: (who: string, variable: string) => ({
    en: `${opening(who)} must not be the same word as ${variable}, and it is.`,
    ja: `${who}は「${variable}」と別の語でなければなりませんが、同じ語です。`,
  }),
});

/** What became of a rule or a transformation that matches. No `rival` means the cover that does without it. */
export const outcomes = defineMessages({
  fired: (text: string) => ({ en: `It fired on ${text}.`, ja: `「${text}」に適用されました。` }),
  dearer: (text: string, rival: string | undefined, margin: number, won: number, own: number) => ({
    en: `It matches ${text}, but ${rival ?? 'doing without it'} is cheaper by ${margin} (${won} against ${own} for the sentence).`,
    ja: `「${text}」に一致しますが、${rival ? `「${rival}」の` : '使わない'}ほうがコストが ${margin} 低くなります（文全体で ${won} 対 ${own}）。`,
  }),
  tied: (text: string, rival: string | undefined) => ({
    en: `It matches ${text}, but ${rival ?? 'doing without it'} costs the same, and is tried first: it has the earlier sense, the nearer ruleset or the earlier line.`,
    ja: `「${text}」に一致しますが、${rival ? `「${rival}」` : '使わない場合'}と同じコストです。同点では、先の語義、近い規則セット、前の行の順に優先されます。`,
  }),
  forestalled: (text: string, rival: string | undefined) => ({
    en: `It matches ${text}, but ${rival ?? 'doing without it'} was chosen first, since nearer dependents choose before farther ones.`,
    ja: `「${text}」に一致しますが、${rival ? `「${rival}」` : '使わない訳し方'}が先に選ばれました。係り先に近い文節から順に規則を選ぶためです。`,
  }),
  unusable: (text: string) => ({
    en: `It matches ${text}, but cannot be used there.`,
    ja: `「${text}」に一致しますが、この位置では使えません。`,
  }),
});

/** Why the cover that won has no room for a rule that matches. */
export const obstacles = defineMessages({
  rest: {
    en: 'It fits with no rule for the rest of the sentence.',
    ja: '文の残りを訳すどの規則とも組み合わせられません。',
  },
  glossedHead: (head: string) => ({
    en: `No rule matches ${head}, so there is no phrase to attach to.`,
    ja: `「${head}」に一致する規則がないため、付け加える先の句がありません。`,
  }),
  otherHeadClass: (classes: Names, rule: string, made: string | undefined, head: string) => ({
    en: `It attaches to ${withArticle(listed(classes))}, and ${rule} makes ${made ? withArticle(made) : 'no phrase'} of ${head}.`,
    ja: `この規則は${anyOf(classes)}に付け加えますが、「${rule}」は「${head}」から${made ? `「${made}」を作ります` : '句を作りません'}。`,
  }),
  filled: (field: string, head: string, rule: string) => ({
    en: `The ${field} of ${head} holds one phrase, and ${rule} has filled it.`,
    ja: `「${head}」のフィールド「${field}」に入る句は 1 つだけで、「${rule}」がすでに埋めています。`,
  }),
  wordTaken: (rule: string, text: string) => ({
    en: `${rule} takes the word ${text} itself, and asks for no phrase.`,
    ja: `「${rule}」が「${text}」を語のまま受け取り、句を求めません。`,
  }),
  otherClass: (made: string | undefined, rule: string, classes: Names) => ({
    en: `It builds ${withArticle(made ?? 'word')}, and ${rule} needs ${withArticle(listed(classes))} there.`,
    ja: `この規則が作るのは${made ? `「${made}」` : '語'}ですが、「${rule}」はそこに${anyOf(classes)}を求めます。`,
  }),
  functionWordTaken: (rule: string, name: string) => ({
    en: `${rule} has already taken its ${name}.`,
    ja: `「${name}」は「${rule}」がすでに受け取っています。`,
  }),
  needsGap: (rule: string, filler: string) => ({
    en: `${rule} needs a clause with a missing argument that ${filler} can fill.`,
    ja: `「${rule}」には、「${filler}」が埋められる項の欠けた節が必要です。`,
  }),
});

export const transformations = defineMessages({
  fired: (rule: string, text: string) => ({
    en: `It let ${rule} match ${text}.`,
    ja: `この変形により、「${rule}」が「${text}」に一致しました。`,
  }),
  noEnding: (name: string) => ({
    en: `No word of the sentence has the ending ${name}.`,
    ja: `この文には「${name}」の付いた語がありません。`,
  }),
  noModifyingClause: {
    en: 'The sentence has no clause that modifies a noun.',
    ja: 'この文には連体修飾節がありません。',
  },
  noPredicate: { en: 'The sentence has no predicate.', ja: 'この文には述語がありません。' },
  noStandIn: (names: Names, orDropped: boolean) => ({
    en: `No phrase of the sentence has ${listed([...names, ...(orDropped ? ['a dropped particle'] : [])])}.`,
    ja: `この文には、${[
      ...(names.length > 0 ? [`${anyOf(names)}の付いた句`] : []),
      ...(orDropped ? ['助詞の落ちた句'] : []),
    ].join('や')}がありません。`,
  }),
  endingConsumed: (rule: string, name: string, text: string) => ({
    en: `${rule} consumes the ${name} of ${text}.`,
    ja: `「${text}」の「${name}」は「${rule}」が受け取ります。`,
  }),
  noPatternInVoice: (text: string) => ({
    en: `Its conditions hold at ${text}, but no pattern that can be used there matches in this voice.`,
    ja: `「${text}」で条件は成り立ちますが、そこで使えるパターンは、どれもこの態では一致しません。`,
  }),
  noPatternLacks: (text: string, particles: Names) => ({
    en: `Its conditions hold at ${text}, but no pattern that can be used there lacks a phrase with ${listed(particles)}.`,
    ja: `「${text}」で条件は成り立ちますが、${anyOf(particles)}の句をこの変形で補えるパターンがありません。`,
  }),
});
