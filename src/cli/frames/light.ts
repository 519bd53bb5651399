// The curves between a signal, from 0 to 1, and light, where 1 is the white of a sheet of paper.

/** ITU-R BT.2408 puts that white at this brightness. */
const WHITE_NITS = 203;
/** The peak of HLG, and of PQ that states none. */
const USUAL_PEAK_NITS = 1000;

export function srgbToLight(signal: number): number {
  return signal <= 0.04045 ? signal / 12.92 : ((signal + 0.055) / 1.055) ** 2.4;
}

export function lightToSrgb(light: number): number {
  return light <= 0.0031308 ? light * 12.92 : 1.055 * light ** (1 / 2.4) - 0.055;
}

/** From ITU-R BT.2100, table 4, whose names the constants have. */
export function pqToLight(signal: number): number {
  const { m1, m2, c1, c2, c3 } = { m1: 0.1593017578125, m2: 78.84375, c1: 0.8359375, c2: 18.8515625, c3: 18.6875 };
  const root = signal ** (1 / m2);
  const nits = 10_000 * (Math.max(0, root - c1) / (c2 - c3 * root)) ** (1 / m1);
  return nits / WHITE_NITS;
}

/** From ITU-R BT.2100, table 5. This is the light at the camera, from 0 to 1, which `hlgGain` turns into a screen's. */
export function hlgToSceneLight(signal: number): number {
  const { a, b, c } = { a: 0.17883277, b: 0.28466892, c: 0.55991073 };
  return signal <= 0.5 ? signal ** 2 / 3 : (Math.exp((signal - c) / a) + b) / 12;
}

export function hlgGain(red: number, green: number, blue: number): number {
  const luminance = 0.2627 * red + 0.678 * green + 0.0593 * blue;
  return (USUAL_PEAK_NITS / WHITE_NITS) * luminance ** 0.2;
}

/**
 * Fits HDR into an ordinary screen as Chromium does, by the reference white tone mapping of SMPTE ST 2094-50.
 * Everything up to white is dimmed evenly, and the highlights bend into the room that this leaves.
 * The result is given a pixel's brightest channel, and says what to multiply all three by.
 */
export function createToneMap(peakNits = USUAL_PEAK_NITS): (brightest: number) => number {
  const peak = Math.max(1, peakNits / WHITE_NITS);
  const dimming = 1 - 0.5 * Math.min(1, Math.log(peak) / Math.log(USUAL_PEAK_NITS / WHITE_NITS));
  // The bend is a quadratic Bézier curve from white to the peak, whose control point continues the straight part.
  const controlOutput = dimming + 0.65 * (1 - dimming);
  const controlInput = controlOutput / dimming;
  const slope = controlInput - 1;
  const curvature = 1 - 2 * controlInput + peak;

  return (brightest) => {
    if (brightest <= 1) return dimming;
    if (brightest >= peak) return 1 / brightest;
    const excess = brightest - 1;
    const along = excess / (slope + Math.sqrt(slope ** 2 + curvature * excess));
    const output = (1 - along) ** 2 * dimming + 2 * along * (1 - along) * controlOutput + along ** 2;
    return output / brightest;
  };
}
