// One picture with a colour in each quarter, saved in the ways that cameras and editors save a JPEG.
import sharp from 'sharp';

const QUARTERS = ['#d03020', '#20a040', '#2040c0', '#e0c030'];

const SAVES = {
  plain: (image) => image.jpeg(),
  progressive: (image) => image.jpeg({ progressive: true }),
  'full-chroma': (image) => image.jpeg({ chromaSubsampling: '4:4:4' }),
  'odd-size': (image) => image.resize(1283, 717, { fit: 'fill' }).jpeg(),
  grey: (image) => image.toColourspace('b-w').jpeg(),
  cmyk: (image) => image.toColourspace('cmyk').jpeg(),
  'display-p3': (image) => image.withIccProfile('p3').jpeg(),
  'really-png': (image) => image.png(),
};

/** `save` is a key of `SAVES`, or `turned-N` for an Exif orientation. */
export function drawPhoto(save) {
  const quarters = QUARTERS.map((fill, i) => `<rect x="${i % 2}" y="${i >> 1}" width="1" height="1" fill="${fill}"/>`);
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="1280" height="720" viewBox="0 0 2 2" preserveAspectRatio="none">${quarters.join('')}</svg>`;
  const image = sharp(Buffer.from(svg)).removeAlpha();
  return (SAVES[save]?.(image) ?? image.withMetadata({ orientation: +save.replace('turned-', '') }).jpeg()).toBuffer();
}
