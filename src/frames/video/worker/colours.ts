import type { InputVideoTrack } from 'mediabunny';
import { isChromium } from './browsers.js';

/** Browsers take a video with fewer lines than this for standard-definition television. */
const HIGH_DEFINITION_LINES = 720;
/** In these, Chromium assumes the old colours at any size. */
const ALWAYS_OLD_COLOURS = ['vp9', 'av1'];

/**
 * A file that does not say how its colours are coded gets BT.709 from WebCodecs, where a `<video>` may assume the older
 * BT.601. Mediabunny has no setting for that, so the track is made to state what a `<video>` assumes.
 */
export async function assumeColours(track: InputVideoTrack): Promise<void> {
  const config = await track.getDecoderConfig();
  if (!config || config.colorSpace?.matrix) return;
  const isSmall = (await track.getCodedHeight()) < HIGH_DEFINITION_LINES;
  const isOldByCodec = isChromium() && ALWAYS_OLD_COLOURS.includes((await track.getCodec()) ?? '');
  if (!isSmall && !isOldByCodec) return;
  const assumed: VideoDecoderConfig = { ...config, colorSpace: { ...config.colorSpace, matrix: 'smpte170m' } };
  track.getDecoderConfig = () => Promise.resolve(assumed);
}
