export const MAX_FRAMES = 20_000;

/** For an attribute value, a manifest and a MarkdyScript file. */
export const MAX_TEXT_BYTES = 2 * 1024 * 1024;

export const MAX_SCENE_EVENTS = 100_000;

export const MAX_STORY_BYTES = 5 * 1024 * 1024;

export const MAX_DATA_BYTES = 20 * 1024 * 1024;
