export const MAX_FRAMES = 20_000;

/** For an attribute value, a manifest and a MarkdyScript file. */
export const MAX_TEXT_BYTES = 2 * 1024 * 1024;
