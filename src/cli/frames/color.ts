// Turns HDR and wide-gamut pixels into sRGB. ffmpeg's filters for this are missing from many builds,
// and none has the tone curve that a browser uses.
import { clamp } from '../../utilities/math.js';
import type { RawImage } from './footage.js';
import { createToneMap, hlgGain, hlgToSceneLight, lightToSrgb, pqToLight, srgbToLight } from './light.js';

/** The names are ffmpeg's. */
export interface ColorSpace {
  primaries: string;
  transfer: string;
  peakNits?: number;
}

interface Rgb<Value = number> {
  red: Value;
  green: Value;
  blue: Value;
}

/** For each channel of sRGB, how much of each of the source's channels it takes. */
type Gamut = Rgb<Rgb>;

const SRGB: Gamut = {
  red: { red: 1, green: 0, blue: 0 },
  green: { red: 0, green: 1, blue: 0 },
  blue: { red: 0, green: 0, blue: 1 },
};
const BT_2020: Gamut = {
  red: { red: 1.66049, green: -0.58764, blue: -0.07285 },
  green: { red: -0.12455, green: 1.1329, blue: -0.00835 },
  blue: { red: -0.01815, green: -0.10058, blue: 1.11873 },
};
const DISPLAY_P3: Gamut = {
  red: { red: 1.22494, green: -0.22494, blue: 0 },
  green: { red: -0.04206, green: 1.04206, blue: 0 },
  blue: { red: -0.01964, green: -0.07864, blue: 1.09828 },
};
const CINEMA_P3: Gamut = {
  red: { red: 1.15752, green: -0.15496, blue: -0.00256 },
  green: { red: -0.0415, green: 1.04557, blue: -0.00407 },
  blue: { red: -0.01805, green: -0.07858, blue: 1.09663 },
};
const WIDE_GAMUTS: Partial<Record<string, Gamut>> = { bt2020: BT_2020, smpte431: CINEMA_P3, smpte432: DISPLAY_P3 };

const PQ = 'smpte2084';
const HLG = 'arib-std-b67';
/** Browsers show the usual curves of SDR video as if they were sRGB's. These are the others. */
const CURVES: Partial<Record<string, (signal: number) => number>> = {
  [PQ]: pqToLight,
  [HLG]: hlgToSceneLight,
  linear: (signal) => signal,
};

const MAX_SAMPLE = 0xffff;
const CHANNELS = 4;

function tabulate(curve: (value: number) => number): Float32Array {
  return Float32Array.from({ length: MAX_SAMPLE + 1 }, (_, sample) => curve(sample / MAX_SAMPLE));
}

export function needsConversion({ primaries, transfer }: ColorSpace): boolean {
  return primaries in WIDE_GAMUTS || transfer in CURVES;
}

/** The result takes an image with two bytes for each channel, the high one first, and gives one with one byte. */
export function createSrgbConverter({ primaries, transfer, peakNits }: ColorSpace): (image: RawImage) => RawImage {
  const isHlg = transfer === HLG;
  const isHdr = isHlg || transfer === PQ;
  const gamut = WIDE_GAMUTS[primaries] ?? SRGB;
  const toneMap = createToneMap(isHlg ? undefined : peakNits);
  const lightOf = tabulate(CURVES[transfer] ?? srgbToLight);
  const byteOf = tabulate((light) => Math.round(255 * lightToSrgb(light)));
  const toByte = (light: number): number => byteOf[Math.round(clamp(light, 0, 1) * MAX_SAMPLE)];

  return (image) => {
    const samples = new DataView(image.pixels.buffer, image.pixels.byteOffset, image.pixels.length);
    const pixels = Buffer.alloc(image.width * image.height * CHANNELS);
    for (let at = 0; at < pixels.length; at += CHANNELS) {
      const red = lightOf[samples.getUint16(2 * at)];
      const green = lightOf[samples.getUint16(2 * at + 2)];
      const blue = lightOf[samples.getUint16(2 * at + 4)];
      let gain = isHlg ? hlgGain(red, green, blue) : 1;
      if (isHdr) gain *= toneMap(gain * Math.max(red, green, blue));

      pixels[at] = toByte(gain * (gamut.red.red * red + gamut.red.green * green + gamut.red.blue * blue));
      pixels[at + 1] = toByte(gain * (gamut.green.red * red + gamut.green.green * green + gamut.green.blue * blue));
      pixels[at + 2] = toByte(gain * (gamut.blue.red * red + gamut.blue.green * green + gamut.blue.blue * blue));
      pixels[at + 3] = samples.getUint8(2 * at + 6);
    }
    return { ...image, pixels };
  };
}
