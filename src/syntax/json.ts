import { fail } from './problems.js';

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    fail(`this is not JSON (${(error as Error).message})`);
  }
}
