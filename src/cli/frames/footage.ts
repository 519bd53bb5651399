export interface ImageFile {
  kind: 'file';
  path: string;
}

export interface RawImage {
  kind: 'raw';
  /** Four channels for each pixel, in the order RGBA. Each has one byte, or two on its way to be converted to sRGB. */
  pixels: Buffer;
  width: number;
  height: number;
}

export type SourceImage = ImageFile | RawImage;

/** What frames are made from: a video or a folder of images. */
export interface Footage {
  path: string;
  /** How many images it has. */
  total: number;
  /** How many frames to take when `--count` does not say. */
  defaultCount: number;
  /** Looks over the images that `take` would give, and refuses any of a kind that cannot be read. */
  inspect(count: number): Promise<{ hasAlphaChannel: boolean }>;
  /** Gives that many images, evenly spread from the first to the last. */
  take(count: number): Iterable<SourceImage> | AsyncIterable<SourceImage>;
}
