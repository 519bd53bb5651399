// These match bytes that are read as Latin-1: the start mark of a file, with no end mark after it.
const UNFINISHED_JPEG = /^\xff\xd8(?!.*\xff\xd9)/s;
const UNFINISHED_PNG = /^.PNG(?!.*IEND)/s;
const START_MARK_BYTES = 4;
const END_MARK_BYTES = 16;

/** Firefox and WebKit decode as much of a JPEG or PNG as there is, so its end mark is looked for first. */
export function isCutShort(file: Uint8Array): boolean {
  const bothEnds = Uint8Array.of(...file.subarray(0, START_MARK_BYTES), ...file.subarray(-END_MARK_BYTES));
  // Phones append data after the mark, so a file that does not end with it is searched from start to end.
  return lacksEndMark(bothEnds) && lacksEndMark(file);
}

function lacksEndMark(file: Uint8Array): boolean {
  const bytes = new TextDecoder('latin1').decode(file);
  return UNFINISHED_JPEG.test(bytes) || UNFINISHED_PNG.test(bytes);
}
