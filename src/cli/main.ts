#!/usr/bin/env node
import { suggestion } from '../syntax/problems.js';
import { buildCommand } from './build/command.js';
import type { Command } from './command.js';
import { causeOf, EXIT_STATUS, InputError, UsageError } from './errors.js';
import { framesCommand } from './frames/command.js';

const COMMANDS = new Map<string, Command>([
  ['build', buildCommand],
  ['frames', framesCommand],
]);

function printHelp(command: Command | undefined): void {
  const commands = command ? [command] : [...COMMANDS.values()];
  console.log(commands.map(({ help }) => help).join('\n\n'));
}

async function main(args: string[]): Promise<void> {
  const [name = '', ...commandArgs] = args;
  const command = COMMANDS.get(name);
  if (args.includes('--help') || args.includes('-h')) {
    printHelp(command);
    return;
  }
  if (!command) {
    const names = [...COMMANDS.keys()];
    throw new UsageError(`expected the command ${names.join(' or ')}${suggestion(name, names)}`);
  }
  await command.run(commandArgs);
}

/** Any error that the user cannot have caused is a bug, and is thrown again so that its stack shows. */
function messageFor(error: unknown): string {
  if (error instanceof UsageError) return `scroll-story: ${error.message}\nSee "scroll-story --help".`;
  if (error instanceof InputError) return error.message;
  const { path } = error as NodeJS.ErrnoException;
  if (path) return `${path}: ${causeOf(error)}`;
  throw error;
}

// Dying of the signal would skip the exit listeners, which clear away unfinished output.
process.once('SIGINT', () => process.exit(EXIT_STATUS.interrupted));

try {
  await main(process.argv.slice(2));
} catch (error) {
  console.error(messageFor(error));
  process.exitCode = error instanceof UsageError ? EXIT_STATUS.badUsage : EXIT_STATUS.badInput;
}
