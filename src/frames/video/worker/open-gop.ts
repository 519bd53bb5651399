// In an "open" group of pictures, some that are stored after a keyframe are shown before it, and need the group before.
// Firefox drops them when it starts at that keyframe. Mediabunny does not expect that, and mislabels every later one.
import { CustomVideoDecoder, registerDecoder, VideoSample, type EncodedPacket, type InputVideoTrack } from 'mediabunny';
import { isFirefox } from './browsers.js';

/** The mark keeps this decoder from any other use of Mediabunny on the page. */
interface MarkedConfig extends VideoDecoderConfig {
  mayHaveOpenGroups?: boolean;
}

/** Leaves those pictures out, and keeps the times that the browser gives. */
class OpenGroupDecoder extends CustomVideoDecoder {
  #decoder?: VideoDecoder;
  #startTime?: number;

  static override supports(_codec: string, config: MarkedConfig): boolean {
    return config.mayHaveOpenGroups === true;
  }

  init(): void {
    this.#decoder = new VideoDecoder({
      output: (frame) => this.onSample(new VideoSample(frame)),
      error: (error) => this.onError(error),
    });
    this.#decoder.configure(this.config);
  }

  async decode(packet: EncodedPacket): Promise<void> {
    const decoder = this.#decoder;
    this.#startTime ??= packet.timestamp;
    if (!decoder || packet.timestamp < this.#startTime) return;
    // Waiting keeps Mediabunny from queueing the whole video.
    const dequeued = new Promise((resolve) => decoder.addEventListener('dequeue', resolve, { once: true }));
    decoder.decode(packet.toEncodedVideoChunk());
    await dequeued;
  }

  async flush(): Promise<void> {
    await this.#decoder?.flush();
    this.#startTime = undefined;
  }

  close(): void {
    if (this.#decoder?.state !== 'closed') this.#decoder?.close();
  }
}

let isRegistered = false;

/** Chromium never starts at such a keyframe, and in Safari Mediabunny keeps the browser's times. */
export async function allowOpenGroups(track: InputVideoTrack): Promise<void> {
  const config = await track.getDecoderConfig();
  if (!config || !isFirefox() || (await track.getCodec()) !== 'avc') return;
  if (!isRegistered) registerDecoder(OpenGroupDecoder);
  isRegistered = true;
  const marked: MarkedConfig = { ...config, mayHaveOpenGroups: true };
  track.getDecoderConfig = () => Promise.resolve(marked);
}
