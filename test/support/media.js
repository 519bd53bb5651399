// What the tests in the browser and in Node both know of the sample pictures and videos.

/** Builds without licensed codecs, such as the one that npm ships, cannot play this. */
export const H264 = 'video/mp4; codecs=avc1.64000c';

export const canPlay = (type) => !!document.createElement('video').canPlayType(type);

/** Which quarter of the four-colour picture a pixel is from: R, G, B or Y. */
export const letterOf = ([red, green]) => (red > 150 ? (green > 130 ? 'Y' : 'R') : green > 110 ? 'G' : 'B');
