import { Argument, InvalidArgumentError, Option } from 'commander';
import { ENCODINGS, encodingNamed } from '../../formats/encoding';
import { help, usage } from './help-messages';

/** Arguments and options that several commands take. */

const MOST_JOBS = 64;

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(usage.wholeNumber(least, most));
  };
}

/** Takes one of some words, in either case. */
export function oneOf(choices: readonly string[]): (text: string) => string {
  return (text) => {
    if (choices.includes(text.toLowerCase())) return text.toLowerCase();
    throw new InvalidArgumentError(usage.oneOf(choices.join(', ')));
  };
}

/** An option whose help lists its values. */
export function choiceOption(flags: string, description: string, choices: readonly string[]): Option {
  return new Option(flags, description).choices(choices).argParser(oneOf(choices));
}

export function rulesetArgument(): Argument {
  return new Argument('<ruleset>', help.ruleset);
}

export function filesArgument(): Argument {
  return new Argument('[files...]', help.files);
}

export function jobsOption(): Option {
  return new Option('-j, --jobs <n>', help.jobs).argParser(wholeNumber(1, MOST_JOBS));
}

export function encodingOption(): Option {
  return new Option('--encoding <name>', help.encoding(ENCODINGS)).argParser((name) => {
    const encoding = encodingNamed(name);
    if (!encoding) throw new InvalidArgumentError(usage.oneOf(ENCODINGS.join(', ')));
    return encoding;
  });
}
