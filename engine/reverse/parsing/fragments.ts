import type { Phrase } from '../../expression/phrase';
import type { Run } from '../../expression/run';
import { losses } from '../messages';
import type { TokenLoss } from '../transfer/derivation';
import { isWord } from '../words/scanner';
import type { TreeReader } from './expression-tree';
import type { Parse } from './parse';

/** The indexes of the tokens that no phrase took. */
export function unreadTokens({ tokens, phrases }: Parse): number[] {
  return [...tokens.keys()].filter((at) => !phrases.some(({ start, end }) => start <= at && at < end));
}

/** Makes a sentence of a parse that is not whole: the longest fragment is its body, and the others are unplaced. */
export function gatherFragments(
  run: Run,
  reader: TreeReader,
  parse: Parse,
  lose: (loss: TokenLoss) => void,
): Phrase {
  const { tokens, phrases } = parse;
  const lengths = phrases.map(({ start, end }) => end - start);
  const fragments = phrases.map((each) => reader.phrase(each));
  const main = fragments[lengths.indexOf(Math.max(...lengths))];
  const phraseClass = run.ruleset.schema.classes.get(run.ruleset.reverse.reading.sentence ?? '');
  const root = run.newPhrase(phraseClass, main?.source ?? reader.source(0));
  const fields = [...(phraseClass?.fields.values() ?? [])];
  const body = fields.find(({ type }) => type.kind === 'phrase');
  const stop = fields.find(({ type }) => type.kind === 'word');
  if (body && main) root.fields.set(body.name, main);
  root.unplaced.push(...fragments.filter((fragment) => fragment !== main));
  for (const token of unreadTokens(parse)) {
    const text = tokens[token]?.text ?? '';
    if (isWord(text)) lose({ kind: 'not-written', token, message: losses.unreadWord(text) });
    else if (stop && token === tokens.length - 1)
      root.fields.set(stop.name, { kind: 'word', text, bunsetsu: token });
  }
  lose({ kind: 'no-rule', token: root.source.node.index, message: losses.fragments });
  return root;
}
