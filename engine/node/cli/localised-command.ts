import { Command, type ErrorOptions, Help, type Option } from 'commander';
import { sentences, shared } from '../../locale/phrasing';
import { nearest } from '../../text/nearest';
import { headings, help, usage } from './help-messages';

/** Commander speaks only English, and breaks lines only at spaces. */

/** East Asian characters, which take two columns. */
const WIDE = /[\u3000-\u9fff\uff01-\uff60]/g;
/** After one of those, unless it opens a bracket or the next may not start a line. */
const BREAK = /(?<=[\u3000-\u9fff\uff01-\uff60])(?<![（「])(?![\s、。）」ーゃゅょっャュョッ:])/g;
/** Commander takes this for white space, and it has no width. */
const BREAK_MARK = '\ufeff';

class LocalisedHelp extends Help {
  override minWidthToWrap = 30;

  override styleTitle(title: string): string {
    return Object.hasOwn(headings, title) ? headings[title as keyof typeof headings] : title;
  }

  override optionDescription({ description, argChoices, defaultValue }: Option): string {
    const remarks = [
      ...(argChoices ? [help.choices(argChoices)] : []),
      ...(defaultValue === undefined ? [] : [help.fallback(String(defaultValue))]),
    ];
    return remarks.length > 0 ? help.remarked(description, remarks) : description;
  }

  override displayWidth(text: string): number {
    return super.displayWidth(text.replaceAll(BREAK_MARK, '').replace(WIDE, '--'));
  }

  override boxWrap(text: string, width: number): string {
    return super.boxWrap(text.replace(BREAK, BREAK_MARK), width).replaceAll(BREAK_MARK, '');
  }
}

/** Commander gives a usage error only as text, so these take its parts out again. */
const REWORDINGS: readonly (readonly [RegExp, (...parts: string[]) => string])[] = [
  [/^error: missing required argument '(.*)'$/, usage.missingArgument],
  [/^error: option '(.*)' argument missing$/, usage.missingValue],
  [/^error: option '(.*)' cannot be used with option '(.*)'$/, usage.conflict],
  [/^error: too many arguments.* Expected (\d+) .* (\d+)\.$/, usage.tooManyArguments],
  [/^error: option '(.*?)' argument '(.*)' is invalid\. (.*)$/s, usage.invalidValue],
  [
    /^error: unknown option '(.*)'(?:\n\(Did you mean (?:one of )?([\w-]+).*)?$/s,
    (option, near) => sentences(usage.unknownOption(option), near && shared.didYouMean(near)),
  ],
];

function reworded(message: string): string {
  for (const [pattern, word] of REWORDINGS) {
    const parts = pattern.exec(message)?.slice(1);
    if (parts) return `error: ${word(...parts)}`;
  }
  return message;
}

export class LocalisedCommand extends Command {
  override createCommand(name?: string): Command {
    return new LocalisedCommand(name);
  }

  override createHelp(): Help {
    return new LocalisedHelp();
  }

  override error(message: string, options?: ErrorOptions): never {
    return super.error(reworded(message), options);
  }
}

/** Wrong usage, with the command that was probably meant. */
export function refuseCommand(program: Command, word: string, message: string): never {
  const names = program.commands.map((command) => command.name());
  const near = nearest(word, names);
  return program.error(`error: ${sentences(message, near && shared.didYouMean(near))}`);
}
