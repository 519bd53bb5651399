const FOLDERS = /^.*[/\\]/s;
const EXTENSION = /\.\w+$/;
const WORD_SEPARATORS = /[-_]|%20/g;

/** With no description given, a picture's file name is the best that there is. */
export function altTextFromPath(src: string): string {
  if (/^data:/i.test(src)) return '';
  return src.replace(FOLDERS, '').replace(EXTENSION, '').replace(WORD_SEPARATORS, ' ');
}
