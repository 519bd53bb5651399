/** Bad input: exit status 1. Each line of the message starts with the file at fault. */
export class BadInput extends Error {}

/** A wrong call: exit status 2. */
export class WrongCall extends Error {}

/** The cause of a failed file operation in plain words. */
export function causeOf(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  const known: Record<string, string> = {
    ENOENT: 'there is no such file',
    EACCES: 'permission is denied',
    EISDIR: 'this is a folder',
    ENOTDIR: 'a part of this path is not a folder',
    EEXIST: 'this is not a folder',
  };
  return known[code] ?? message.split('\n')[0];
}
