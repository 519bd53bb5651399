import { decodeText } from '../syntax/decode-text.js';
import { checkCount, MANIFEST, numberedUrls, parseManifest, VIDEO } from '../syntax/frame-urls.js';
import { MAX_TEXT_BYTES } from '../syntax/limits.js';
import { expected } from '../syntax/problems.js';
import { allowedUrl, fetchFile } from '../utilities/requests.js';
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
}

interface FileList {
  urls: string[];
  /** What relative URLs are relative to, if not the page. */
  base?: string;
}

/** Opens the kind of source that the address calls for. */
export async function openSource(address: SourceAddress, options: SourceOptions): Promise<FrameSource> {
  const [url] = address.urls;
  if (options.frames) checkCount(options.frames);
  if (VIDEO.test(url)) return openVideo(allowedUrl(url), options);
  const files = MANIFEST.test(url) ? await fetchManifest(url, options) : listFiles(address, options);
  return openImages(files, address.sprite ?? ONE_FRAME_A_FILE, options);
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

async function fetchManifest(url: string, options: SourceOptions): Promise<FileList> {
  const file = await fetchFile(url, MAX_TEXT_BYTES, options);
  return { urls: parseManifest(decodeText(file.bytes)), base: file.url };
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
