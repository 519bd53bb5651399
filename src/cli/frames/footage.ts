/** One picture: a file's path, or raw RGBA pixels. */
export type Picture = string | { pixels: Buffer; width: number; height: number };

/** A video or a folder of images. */
export interface Footage {
  total: number;
  /** How many frames to take when `--count` does not say. */
  usualCount: number;
  /** That many pictures, evenly spread from the first to the last. */
  take(count: number): Iterable<Picture> | AsyncIterable<Picture>;
}
