import { expect, gap, open, until, withAddOn } from '../support/page.js';

const START = 1000;
const LENGTH = 4000;

function place(html, style, attributes = '') {
  const range = `start="${START}px" end="${START + LENGTH}px"`;
  const text = `<scroll-text by="line" ${range} ${attributes} style="font: 20px/30px monospace; ${style}">${html}</scroll-text>`;
  return open(gap(START + 200) + text + gap(LENGTH + 600), { head: withAddOn('widgets') });
}

/** It is as wide as four letters, and three lines pass beside it. */
const DROP_CAP = 'float: left; font-size: 4em; line-height: 1';

const lettersOf = (text) => text.replace(/[\s\u00ad]/g, '');

function dimmedLetters(page) {
  const ranges = [...page.window.CSS.highlights.values()].flatMap((highlight) => [...highlight]);
  ranges.sort((a, b) => (a.startContainer.compareDocumentPosition(b.startContainer) & 4 ? -1 : 1));
  return lettersOf(ranges.map((each) => each.startContainer.data.slice(each.startOffset, each.endOffset)).join(''));
}

/** Scrolls to where each of some lines is the first dim one. */
async function expectLines(page, lines, firsts = lines.keys()) {
  for (const first of firsts) {
    await page.scroll(START + Math.round((LENGTH * (first + 0.2)) / lines.length));
    const wanted = lettersOf(lines.slice(first).join(''));
    await until(() => dimmedLetters(page) === wanted, 3000).catch(() => {});
    expect(dimmedLetters(page), `from line ${first + 1}`).to.equal(wanted);
  }
}

describe('scroll-text by line', () => {
  for (const [name, html, style, lines, attributes] of [
    ['wrapped words', ' aa  bb\ncc dd ee ', 'width: 6.5ch', ['aa bb', 'cc dd', 'ee']],
    [
      'inline elements',
      'a<em>a bb c</em>c <a href="#">dd</a> <b>ee</b><sup>1</sup> f',
      'width: 6.5ch',
      ['aa bb', 'cc dd', 'ee1 f'],
    ],
    ['paragraphs and breaks', '<p>aa<br><br>bb</p><ul><li>cc</li></ul>dd', '', ['aa', 'bb', 'cc', 'dd']],
    ['kept line ends', 'aa\n\n  bb\ncc', 'white-space: pre-wrap', ['aa', 'bb', 'cc']],
    ['both directions', 'אב ab גד הו cd זח טי', 'width: 9.5ch', ['אב ab גד', 'הו cd זח', 'טי'], 'dir="rtl"'],
    ['hyphens', 'aaaa&shy;bbbb&shy;cccc-dddd', 'width: 6.5ch', ['aaaa', 'bbbb', 'cccc-', 'dddd']],
    ['Chinese', '我们喜欢北京天气', 'width: 1px', [...'我们喜欢北京天气'], 'lang="zh"'],
    [
      'emoji and accents',
      '🙂🙂 e\u0301e\u0301 👩‍👧 𝒜b',
      'width: 1px; word-break: keep-all',
      ['🙂🙂', 'e\u0301e\u0301', '👩‍👧', '𝒜b'],
    ],
    ['tight lines', 'aa bb cc dd ee', 'width: 6.5ch; line-height: 0.8', ['aa bb', 'cc dd', 'ee']],
    [
      'text beside a drop cap',
      `<span style="${DROP_CAP}">T</span>a bb <em>cc</em> dd ee ff gg hh ii jj`,
      'width: 9.5ch',
      ['Ta bb', 'cc dd', 'ee ff', 'gg hh ii', 'jj'],
    ],
    [
      'paragraphs with floated first letters',
      `<style>p { clear: left } p::first-letter { ${DROP_CAP} }</style><p>Taaaa bbbb</p><p>Scccc dddd</p>`,
      'width: 9.5ch',
      ['Taaaa', 'bbbb', 'Scccc', 'dddd'],
    ],
    [
      'a large first letter, with raised and lowered ones',
      '<span style="font-size: 2em">T</span>a<sup>1</sup><sub>2</sub>b cccc',
      'width: 6.5ch',
      ['Ta12b', 'cccc'],
    ],
    ['columns', 'aa bb cc dd', 'width: 7ch; columns: 2; column-gap: 1ch', ['aa', 'bb', 'cc', 'dd']],
    [
      'vertical text',
      'aa bb cc dd ee',
      'writing-mode: vertical-rl; height: 70px',
      ['aa bb', 'cc dd', 'ee'],
      'axis="y"',
    ],
  ]) {
    it(`finds the lines of ${name}`, async () => {
      await expectLines(await place(html, style, attributes), lines);
    });
  }

  it('finds them again when the window is resized', async () => {
    const page = await place('aa bb cc dd ee ff', 'width: calc(100vw / 800 * 110)');
    await expectLines(page, ['aa bb cc', 'dd ee ff']);
    await page.resize(520, 600);
    await page.rest();
    await expectLines(page, ['aa bb', 'cc dd', 'ee ff']);
  });

  it('finds any line of a long paragraph, in any order, without measuring each', async () => {
    const lines = Array.from({ length: 400 }, (_, index) => `${1000 + index} word`);
    const page = await place(lines.join(' '), 'width: 10.5ch');
    const { prototype } = page.window.Range;
    const { getClientRects } = prototype;
    let measurements = 0;
    prototype.getClientRects = function () {
      measurements++;
      return getClientRects.call(this);
    };
    await expectLines(page, lines, [1, 2, 250, 399, 120, 119]);
    expect(measurements).to.be.below(lines.length);
  });
});
