import { parseArgs, type ParseArgsConfig } from 'node:util';
import { suggestion } from '../syntax/problems.js';
import { WrongCall } from './failures.js';

type Flags = NonNullable<ParseArgsConfig['options']>;

export interface Command {
  help: string;
  flags: Flags;
  run(args: string[]): Promise<void>;
}

type Values<Table extends Flags> = { [Name in keyof Table]?: Table[Name]['type'] extends 'string' ? string : boolean };

/** Reads a command's one input and its flags. */
export function readArguments<Table extends Flags>(
  args: string[],
  options: Table,
  input: string,
): [string, Values<Table>] {
  let parsed;
  try {
    parsed = parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    const { message } = error as Error;
    const unknown = /^Unknown option '(.*?)'/.exec(message)?.[1];
    const known = Object.keys(options).map((name) => `--${name}`);
    throw new WrongCall(unknown ? `there is no option ${unknown}${suggestion(unknown, known)}` : message);
  }
  if (parsed.positionals.length !== 1) throw new WrongCall(`give one ${input}. Put a name with spaces in quotes`);
  return [parsed.positionals[0], parsed.values];
}

/** Parses a flag's value as the attribute of that kind would be. */
export function readFlag<T>(name: string, text: string | undefined, parse: (text: string) => T): T | undefined {
  try {
    return text === undefined ? undefined : parse(text.trim());
  } catch (error) {
    throw new WrongCall(`--${name} ${text}: ${(error as Error).message}`);
  }
}
