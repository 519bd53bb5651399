export const EXIT_STATUS = { success: 0, badInput: 1, badUsage: 2, interrupted: 130 };

/** A file cannot be used. Each line of the message starts with the file at fault. */
export class InputError extends Error {}

/** The command was called with the wrong arguments. */
export class UsageError extends Error {}

const FILE_ERROR_CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EACCES: 'permission is denied',
  EISDIR: 'this is a folder',
  ENOTDIR: 'a part of this path is not a folder',
  EEXIST: 'this is not a folder',
};

export function firstLine(text: string): string {
  return text.replace(/\n.*/s, '');
}

/** The cause of a failed file operation, in plain words. */
export function causeOf(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return FILE_ERROR_CAUSES[code] ?? firstLine(message);
}
