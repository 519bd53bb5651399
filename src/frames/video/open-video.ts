import type { FrameSource, SourceOptions } from '../source.js';
import { showsWideGamut } from '../wide-gamut.js';
import { DecoderClient } from './decoder-client.js';
import type { VideoFacts } from './messages.js';
import { PreparedVideo } from './prepared-video.js';
import { UnreadableError, VideoDownload } from './video-download.js';

/** Opens a video with WebCodecs. Where the codec, the container or CORS is missing, it is left to be seeked. */
export async function openPreparedVideo(url: string, sourceOptions: SourceOptions): Promise<FrameSource | undefined> {
  if (typeof VideoDecoder === 'undefined' || url.startsWith('file:')) return undefined;
  const giveUp = new AbortController();
  const options = { ...sourceOptions, signal: AbortSignal.any([sourceOptions.signal, giveUp.signal]) };
  const download = new VideoDownload(url, options);
  const settings = { frames: options.frames, showsWideGamut: showsWideGamut() };
  // The worker starts while the first bytes are on their way.
  const decoder = new DecoderClient(download.file, settings, options.signal);
  let video: PreparedVideo | undefined;
  try {
    const facts = await readFacts(download, decoder, options);
    sourceOptions.signal.throwIfAborted();
    video = facts && new PreparedVideo({ url, facts, download, decoder }, options);
  } catch (error) {
    if (!(error instanceof UnreadableError)) throw error;
  } finally {
    if (!video) giveUp.abort();
  }
  return video;
}

async function readFacts(
  download: VideoDownload,
  decoder: DecoderClient,
  options: SourceOptions,
): Promise<VideoFacts | undefined> {
  const { file } = download;
  // A file without an index is read through before its frames can be counted, and a loading bar should show that.
  download.onProgress = () => {
    if (file.isWhole) return;
    options.progressed({ loaded: 0, total: 1, loadedBytes: file.arrivedBytes, totalBytes: file.size, fraction: 0 });
  };
  return new Promise((resolve, reject) => {
    download.onFailure = reject;
    download
      .open()
      .then(() => decoder.open())
      .then(resolve, reject);
  });
}
