// Prints a page for real, and reads the PDF back with Poppler.
import { execFileSync } from 'node:child_process';

/** At this resolution, a pixel is one of the points in which the PDF places its words. */
const DOTS_PER_INCH = '72';
const WORD = /<word xMin="(?<left>.*?)" yMin="(?<top>.*?)" xMax="(?<right>.*?)" yMax="(?<bottom>.*?)">(?<text>.*?)</g;
const COLOUR_TOLERANCE = 12;

const poppler = (tool, options, input) => execFileSync(tool, options, { input, maxBuffer: Infinity, stdio: 'pipe' });

class Sheet {
  constructor(number, words, { data, width, height }) {
    Object.assign(this, { number, words, data, width, height });
  }

  colourAt(x, y) {
    const offset = (Math.round(y) * this.width + Math.round(x)) * 3;
    return this.data.subarray(offset, offset + 3);
  }

  /** The box round all that has a colour, if anything has. */
  findColour([red, green, blue]) {
    const isNear = (offset, level) => Math.abs(this.data[offset] - level) <= COLOUR_TOLERANCE;
    const box = { sheet: this.number, left: Infinity, top: Infinity, right: 0, bottom: 0 };
    for (let y = 0; y < this.height; y++) {
      for (let x = 0; x < this.width; x++) {
        const offset = (y * this.width + x) * 3;
        if (!isNear(offset, red) || !isNear(offset + 1, green) || !isNear(offset + 2, blue)) continue;
        box.left = Math.min(box.left, x);
        box.top = Math.min(box.top, y);
        box.right = Math.max(box.right, x + 1);
        box.bottom = y + 1;
      }
    }
    return box.bottom > 0 ? box : undefined;
  }
}

class Printout {
  constructor(sheets) {
    this.sheets = sheets;
  }

  /** Where a word is, with the number of its sheet. */
  word(text) {
    const found = this.sheets.flatMap(({ words }) => words).find((word) => word.text === text);
    if (!found) throw new Error(`"${text}" was not printed`);
    return found;
  }

  /** A box for each sheet that has a colour, given as red, green and blue. */
  patches(colour) {
    return this.sheets.flatMap((sheet) => sheet.findColour(colour) ?? []);
  }

  /** The darkest and the lightest level in a word's box, from 0 to 255. */
  inkOf(text) {
    const { sheet, left, top, right, bottom } = this.word(text);
    const levels = [];
    for (let y = top; y < bottom; y++) {
      for (let x = left; x < right; x++) levels.push(Math.max(...this.sheets[sheet].colourAt(x, y)));
    }
    return { darkest: Math.min(...levels), lightest: Math.max(...levels) };
  }
}

function readWords(markup, sheet) {
  return [...markup.matchAll(WORD)].map(({ groups: { text, left, top, right, bottom } }) => {
    return { text, sheet, left: Number(left), top: Number(top), right: Number(right), bottom: Number(bottom) };
  });
}

/** Splits PPM files that follow each other. Each is a line of text, and then three bytes a pixel. */
function readPictures(bytes) {
  if (bytes.length === 0) return [];
  const [header, width, height] = /^P6\s(\d+) (\d+)\s255\s/.exec(bytes.toString('latin1', 0, 32));
  const end = header.length + width * height * 3;
  const picture = { data: bytes.subarray(header.length, end), width: Number(width), height: Number(height) };
  return [picture, ...readPictures(bytes.subarray(end))];
}

/** `options` are those of Playwright's `pdf`. As in a print dialog, backgrounds are left out unless they ask. */
export async function print(page, options) {
  const pdf = await page.pdf({ format: 'A4', ...options });
  const markups = String(poppler('pdftotext', ['-bbox', '-', '-'], pdf))
    .split('<page ')
    .slice(1);
  const pictures = readPictures(poppler('pdftoppm', ['-r', DOTS_PER_INCH, '-'], pdf));
  const sheets = markups.map((markup, number) => new Sheet(number, readWords(markup, number), pictures[number]));
  return new Printout(sheets);
}
