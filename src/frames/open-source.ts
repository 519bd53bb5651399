import { decodeText } from '../syntax/decode-text.js';
import { checkCount, MANIFEST, numberedUrls, parseManifest, VIDEO } from '../syntax/frame-urls.js';
import { MAX_FRAMES, MAX_TEXT_BYTES } from '../syntax/limits.js';
import { expected } from '../syntax/problems.js';
import { allowedUrl, fetchFile, PermanentError } from '../utilities/requests.js';
import { freshOrKept } from './fresh-or-kept.js';
import { ImageSource, type SpriteGrid } from './image-source.js';
import { openSeekingVideo } from './seeking-video.js';
import type { FrameSource, SourceOptions } from './source.js';
import { videoDecoder } from './video-decoder.js';

const ONE_FRAME_A_FILE: SpriteGrid = { columns: 1, rows: 1 };

/** Where a sequence's frames are, as its attributes say. */
export interface SourceAddress {
  /** A list of files, or one URL that stands for the rest. That URL is empty if the author gave none. */
  urls: string[];
  sprite?: SpriteGrid;
  /** The first number of a pattern. */
  first?: number;
  /** How many digits a pattern's number has. */
  pad?: number;
  /** Whether opening it has failed before, so that one request is enough to find out if it still does. */
  hasFailed?: boolean;
}

interface FileList {
  urls: string[];
  /** What relative URLs are relative to, if not the page. */
  base?: string;
}

/** Opens the kind of source that the address calls for. A fault in the address or the manifest is a `PermanentError`. */
export async function openSource(address: SourceAddress, options: SourceOptions): Promise<FrameSource> {
  const [url] = address.urls;
  const { frames } = options;
  // A video may well have more pictures than the limit, and is then scrubbed on fewer.
  if (VIDEO.test(url))
    return openVideo(allowedUrl(url), { ...options, frames: frames && Math.min(frames, MAX_FRAMES) });
  if (frames) readInput(() => checkCount(frames));
  const manifest = MANIFEST.test(url) ? await fetchManifest(allowedUrl(url), address, options) : undefined;
  const grid = address.sprite ?? ONE_FRAME_A_FILE;
  return readInput(() => openImages(manifest ?? listFiles(address, options), grid, options));
}

/** What is wrong with the author's input will be just as wrong later. */
function readInput<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw new PermanentError((error as Error).message);
  }
}

async function openVideo(url: string, options: SourceOptions): Promise<FrameSource> {
  const decoded = await videoDecoder.open?.(url, options);
  return decoded ?? openSeekingVideo(url, options);
}

function openImages({ urls, base }: FileList, grid: SpriteGrid, options: SourceOptions): FrameSource {
  const framesPerFile = grid.columns * grid.rows;
  const count = checkCount(Math.min(options.frames ?? Infinity, urls.length * framesPerFile));
  const usedUrls = urls.slice(0, Math.ceil(count / framesPerFile)).map((url) => allowedUrl(url, base));
  return new ImageSource(usedUrls, count, grid, options);
}

async function fetchManifest(url: string, { hasFailed }: SourceAddress, options: SourceOptions): Promise<FileList> {
  // The list is what is kept for offline use, since the manifest's own text does not tell where a redirect has led.
  const list = await freshOrKept(url, options.offlineStore, async (attempts) => {
    const file = await fetchFile(url, { ...options, limit: MAX_TEXT_BYTES, attempts: hasFailed ? 1 : attempts });
    const bytes = new Uint8Array(await file.blob.arrayBuffer());
    const urls = readInput(() => parseManifest(decodeText(bytes)));
    return new Blob([JSON.stringify({ urls, base: file.url } satisfies FileList)]);
  });
  return JSON.parse(await list.text()) as FileList;
}

/** The files of a list, or those that a pattern or a first frame stands for. */
function listFiles(address: SourceAddress, { frames, loader }: SourceOptions): FileList {
  const { urls, sprite = ONE_FRAME_A_FILE, first, pad } = address;
  const framesPerFile = sprite.columns * sprite.rows;
  // A sheet with no count of frames is taken to be the only one.
  const isOneFile = frames === undefined ? framesPerFile > 1 : frames <= framesPerFile;
  if (urls.length > 1 || isOneFile) return { urls };

  const [url] = urls;
  if (!url && !loader) expected('a poster or a "src"');
  // A loader that makes the frames itself is given their numbers.
  const pattern = url || '{index}';
  const countFiles = (): number => (frames ? Math.ceil(frames / framesPerFile) : expected('a "frames" attribute'));
  return { urls: numberedUrls(pattern, countFiles, first, pad) };
}
