// What a command is, and how it reads its arguments.
import { parseArgs, type ParseArgsConfig } from 'node:util';
import { suggestion } from '../syntax/problems.js';
import { UsageError } from './errors.js';

type Flags = NonNullable<ParseArgsConfig['options']>;

export interface Command {
  help: string;
  flags: Flags;
  run(args: string[]): Promise<void>;
}

type FlagValues<Declared extends Flags> = {
  [Name in keyof Declared]?: Declared[Name]['type'] extends 'string' ? string : boolean;
};

export interface Arguments<Declared extends Flags> {
  input: string;
  flags: FlagValues<Declared>;
}

const UNKNOWN_OPTION = /^Unknown option '(?<option>.*?)'/;

/** Rewords Node's message about an unknown option, to suggest a known one. */
function explainParseError({ message }: Error, flags: Flags): string {
  const option = UNKNOWN_OPTION.exec(message)?.groups?.option;
  if (!option) return message;
  const known = Object.keys(flags).map((name) => `--${name}`);
  return `there is no option ${option}${suggestion(option, known)}`;
}

/** Reads a command's flags and its one input. `inputKind` says what the input is, for a message. */
export function readArguments<Declared extends Flags>(
  args: string[],
  flags: Declared,
  inputKind: string,
): Arguments<Declared> {
  let parsed;
  try {
    parsed = parseArgs({ args, options: flags, allowPositionals: true });
  } catch (error) {
    throw new UsageError(explainParseError(error as Error, flags));
  }
  if (parsed.positionals.length !== 1) throw new UsageError(`give one ${inputKind}. Put a name with spaces in quotes`);
  const [input] = parsed.positionals;
  return { input, flags: parsed.values };
}

/** Parses a flag's value, if it was given, as an attribute of that kind would be parsed. */
export function readFlag<Value>(
  name: string,
  text: string | undefined,
  parse: (text: string) => Value,
): Value | undefined {
  if (text === undefined) return undefined;
  try {
    return parse(text.trim());
  } catch (error) {
    throw new UsageError(`--${name} ${text}: ${(error as Error).message}`);
  }
}
