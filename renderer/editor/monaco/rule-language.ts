import { monaco } from './monaco';

export const RULE_LANGUAGE = 'tsugiki-rules';

/** Words that open an indented line. Any word at the left margin is a keyword. */
const LINE_KEYWORDS = `weigh never apart lexical ignore fragment read add drop sequence dependent
  match build attach cost example particle voice gap omit when else condition order part
  inflect cited form space affix capitalise glue-left glue-right join before
  stage phrase reverse substitute insert delete transpose skip replace choose whole-words goal`;
/** These are also common names of fields, which a colon follows. */
const FIELD_LIKE_KEYWORDS = `from to weight always ending both-ways words sentence stops abbreviations
  unknown names numbers feature open unlisted ends is only pattern`;
const INNER_KEYWORDS =
  'when else for first as-source one-way both-ways backwards and or not is do like except nothing none length source';

const anyOf = (words: string): string => `(?:${words.trim().split(/\s+/).join('|')})(?![\\w-])`;
const JAPANESE = /[^\s!-~！-～“”]+/;

const common: monaco.languages.IMonarchLanguageRule[] = [
  [/[#＃].*$/, 'comment'],
  [/"(?:[^"\\]|\\.)*"?|“[^”]*”?/, 'string'],
  [JAPANESE, 'source'],
];

monaco.languages.register({ id: RULE_LANGUAGE });

monaco.languages.setLanguageConfiguration(RULE_LANGUAGE, {
  comments: { lineComment: '#' },
  brackets: [
    ['(', ')'],
    ['[', ']'],
  ],
  autoClosingPairs: [
    { open: '(', close: ')' },
    { open: '[', close: ']' },
    { open: '"', close: '"', notIn: ['string', 'comment'] },
  ],
  wordPattern: /[\p{Script=Latin}\d_]+(?:-[\p{Script=Latin}\d_]+)*|[^\s!-~！-～“”]+/u,
  folding: { offSide: true },
  onEnterRules: [
    // A blank line ends a declaration, so the next one starts at the margin.
    {
      beforeText: /^\s+$/,
      afterText: /^\s*$/,
      action: { indentAction: monaco.languages.IndentAction.Outdent },
    },
    {
      beforeText: /^(?!category|frame|symbol|function|letters)[a-z](?!.*=>)/,
      action: { indentAction: monaco.languages.IndentAction.Indent },
    },
  ],
});

// No state outlives a line, so a half-typed rule never discolours the rest of the file.
monaco.languages.setMonarchTokensProvider(RULE_LANGUAGE, {
  tokenizer: {
    root: [
      [/^(rule|rewrite|transformation|adjust|action)(\s+)([\w-]+)/, ['keyword', '', 'heading']],
      [/^(class|extend)(\s+)([\w-]+)/, ['keyword', '', 'class']],
      [/^[a-z][\w-]*/, 'keyword'],
      [/^(\s+example)(\s.*?)(=>)(.*)$/, ['keyword', 'source', 'sign', 'string']],
      [new RegExp(`^\\s+${anyOf(LINE_KEYWORDS)}(?!\\s*[,=])`), 'keyword'],
      [new RegExp(`^\\s+${anyOf(FIELD_LIKE_KEYWORDS)}(?!\\s*[,=:])`), 'keyword'],
      [/(for|is)(\s+)([A-Z]\w*)/, ['keyword', '', 'class']],
      [new RegExp(`${anyOf(INNER_KEYWORDS)}(?!:)`), 'keyword'],
      [/[<＜](?=[^\s<>][^<>]*[>＞])/, 'sign', '@conditions'],
      ...common,
      [/[A-Z]\w*(?=[(（])/, 'class'],
      [/[A-Z]\w*/, 'variable'],
      [/[a-z_][\w-]*\w|[a-z_]/, ''],
      [/-?\d+/, 'text'],
      [/[*＊]|=>|->|\+=/, 'heading'],
      [/\S/, 'sign'],
    ],
    conditions: [
      [/[>＞]/, 'sign', '@pop'],
      [JAPANESE, 'source'],
      [/[\w-]+/, 'condition'],
      [/./, 'sign'],
    ],
  },
});
