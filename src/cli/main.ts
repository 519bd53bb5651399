#!/usr/bin/env node
import { suggestion } from '../syntax/problems.js';
import { buildCommand } from './build/command.js';
import type { Command } from './command.js';
import { BadInput, causeOf, WrongCall } from './failures.js';
import { framesCommand } from './frames/command.js';

const COMMANDS = new Map<string, Command>([
  ['build', buildCommand],
  ['frames', framesCommand],
]);

async function main([name = '', ...args]: string[]): Promise<void> {
  const command = COMMANDS.get(name);
  if ([name, ...args].some((arg) => arg === '--help' || arg === '-h')) {
    return console.log((command ? [command] : [...COMMANDS.values()]).map(({ help }) => help).join('\n\n'));
  }
  const names = [...COMMANDS.keys()];
  if (!command) throw new WrongCall(`expected the command ${names.join(' or ')}${suggestion(name, names)}`);
  await command.run(args);
}

// Exiting properly lets unfinished output be cleared away.
process.once('SIGINT', () => process.exit(130));

try {
  await main(process.argv.slice(2));
} catch (error) {
  const { path } = error as NodeJS.ErrnoException;
  if (error instanceof WrongCall) console.error(`scroll-story: ${error.message}\nSee "scroll-story --help".`);
  else if (error instanceof BadInput) console.error(error.message);
  else if (path) console.error(`${path}: ${causeOf(error)}`);
  else throw error;
  process.exitCode = error instanceof WrongCall ? 2 : 1;
}
