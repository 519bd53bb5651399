// Dispatched events, which every engine takes. Real input is in story-input.node.js.
import { expect, gap, open, stagedStory, until } from '../support/page.js';

const TOP = 1000;
const openStory = (attributes, options) => open(gap(TOP) + stagedStory(attributes) + gap(1500), options);
const index = (page) => page.$('scroll-story').index;
const boxOf = (page) => page.$('scroll-story').shadowRoot.querySelector('[tabindex]');
const BUBBLING = { bubbles: true, cancelable: true, composed: true };

let clock = 0;

/** Each of these returns whether the story took the event. */
function wheel(page, init, target = '#s0') {
  const event = new page.window.WheelEvent('wheel', { ...BUBBLING, ...init });
  clock += 1000;
  return !page.$(target).dispatchEvent(Object.defineProperty(event, 'timeStamp', { value: clock }));
}

function press(page, key, { target = 'body', ...init } = {}) {
  return !page.$(target).dispatchEvent(new page.window.KeyboardEvent('keydown', { ...BUBBLING, key, ...init }));
}

/** Desktop engines have no `Touch`, so these are plain events with the same fields. */
function swipe(page, x, y, target = '#s0') {
  const send = (type, share) => {
    const touches = type === 'touchend' ? [] : [{ clientX: 400 + x * share, clientY: 300 + y * share }];
    return !page.$(target).dispatchEvent(Object.assign(new page.window.Event(type, BUBBLING), { touches }));
  };
  send('touchstart', 0);
  const wasTaken = [0.2, 0.6, 1].map((share) => send('touchmove', share)).includes(true);
  send('touchend');
  return wasTaken;
}

async function shows(page, step, top = 0) {
  const isCentred = () => {
    const box = page.rect(`#s${step}`);
    return Math.abs(box.top - top) <= 1 && Math.abs(box.left + box.width / 2 - 400) <= 1;
  };
  await until(() => isCentred() && index(page) === step, 4000);
}

async function goTo(page, step) {
  page.$('scroll-story').goTo(step, { behavior: 'instant' });
  await page.frames();
}

describe('a wheel story', () => {
  const WHEEL = 'input="wheel" layout="overlay"';
  const INPUTS = {
    notch: (page, direction) => wheel(page, { deltaY: 120 * direction }),
    swipe: (page, direction) => swipe(page, 0, -100 * direction),
    arrow: (page, direction) => press(page, direction > 0 ? 'ArrowDown' : 'ArrowUp'),
    space: (page, direction) => press(page, ' ', { shiftKey: direction < 0 }),
    'page key': (page, direction) => press(page, direction > 0 ? 'PageDown' : 'PageUp'),
  };
  for (const [name, move] of Object.entries(INPUTS)) {
    it(`by ${name}: comes into view first, shows every step and lets go, both ways`, async () => {
      const page = await openStory(WHEEL);
      for (const direction of [1, -1]) {
        await page.scroll(TOP - 250 * direction);
        for (const step of direction > 0 ? [0, 1, 2] : [2, 1, 0]) {
          expect(move(page, direction)).to.equal(true);
          await shows(page, step);
        }
        expect(move(page, direction)).to.equal(false);
        await page.rest(5);
      }
    });
  }

  it('starts again from the end at which the reader comes back, below a fixed header', async () => {
    const page = await openStory(`${WHEEL} pin-top="60px"`);
    await page.scroll(TOP + 400);
    wheel(page, { deltaY: -120 });
    await shows(page, 2, 60);
    await page.rest(5);
    await page.scroll(TOP - 500);
    wheel(page, { deltaY: 120 });
    await shows(page, 0, 60);
  });

  it('goes on from wherever a script has just put it', async () => {
    const page = await open(stagedStory(WHEEL, 5));
    wheel(page, { deltaY: 120 });
    await goTo(page, 3);
    wheel(page, { deltaY: 120 });
    await shows(page, 4);
  });

  it('leaves keys to controls, other scrollers and dialogs, and to the page while it is far away', async () => {
    const others = `<button>A</button><div id="list" style="height: 50px; overflow: auto">${gap(200)}</div><dialog open>A</dialog>`;
    const page = await open(gap(TOP) + stagedStory(WHEEL) + others + gap(1500));
    expect(press(page, 'PageDown')).to.equal(false);
    await page.scroll(TOP);
    const taken = ['button', '#list', 'dialog', 'body'].map((target) => press(page, ' ', { target }));
    expect(taken).to.eql([false, false, false, true]);
    page.document.documentElement.style.overflow = 'hidden';
    page.$('scroll-story').inert = true;
    expect(press(page, ' '), 'on a locked page').to.equal(false);
  });

  it('finishes before the story next to it takes the keys', async () => {
    const page = await open(stagedStory(WHEEL) + stagedStory(WHEEL));
    const [, second] = page.$$('scroll-story');
    await page.scroll(600);
    second.goTo(1, { behavior: 'instant' });
    await page.frames();
    press(page, 'PageUp');
    await until(() => second.index === 0, 4000);
    expect(page.window.scrollY).to.equal(600);
  });

  it("has a role and a name, which is the author's if there is one", async () => {
    const page = await open(`<h2 id="title">The thaw</h2>${stagedStory(WHEEL)}`);
    const story = page.$('scroll-story');
    const name = () => boxOf(page).getAttribute('aria-label');
    expect([boxOf(page).getAttribute('role'), name()]).to.eql(['group', 'Story']);
    story.setAttribute('aria-label', 'Seasons');
    await until(() => name() === 'Seasons');
    story.setAttribute('aria-labelledby', 'title');
    await until(() => name() === 'The thaw');
    story.removeAttribute('input');
    await until(() => !story.shadowRoot.querySelector('[role], [aria-label], [tabindex]'));
  });
});

describe('a horizontal story', () => {
  for (const [dir, onward] of Object.entries({ ltr: 1, rtl: -1 })) {
    it(`follows a sideways wheel and swipe as far as its ends, ${dir}`, async () => {
      const page = await openStory('layout="horizontal"', { attributes: `dir="${dir}"` });
      await page.scroll(TOP);
      expect(wheel(page, { deltaX: -50 * onward })).to.equal(false);
      expect(wheel(page, { deltaX: 150 * onward, deltaY: 4 })).to.equal(true);
      await until(() => Math.abs(page.rect('#s0').left + 150 * onward) <= 1, 4000);
      expect(swipe(page, -100 * onward, 10)).to.equal(true);
      await shows(page, 1);
      await page.rest(5);
      wheel(page, { deltaX: 5000 * onward });
      await shows(page, 2);
      expect(swipe(page, -100 * onward, 0)).to.equal(false);
      swipe(page, 100 * onward, 0);
      await shows(page, 1);
    });

    it(`moves a step for each with input="wheel", ${dir}`, async () => {
      const page = await openStory('layout="horizontal" input="wheel"', { attributes: `dir="${dir}"` });
      await page.scroll(TOP);
      swipe(page, -100 * onward, 0);
      await shows(page, 1);
      wheel(page, { deltaX: 20 * onward });
      await shows(page, 2);
    });
  }

  it('leaves alone scrolling down, pinching, and what slides by itself', async () => {
    const page = await openStory('layout="horizontal"');
    page.$('#s0').innerHTML =
      `<pre style="overflow: auto">${'wide '.repeat(99)}</pre><p style="touch-action: pan-y">A</p>`;
    await page.scroll(TOP);
    expect([
      wheel(page, { deltaX: 5, deltaY: 50 }),
      wheel(page, { deltaX: 50, ctrlKey: true }),
      wheel(page, { deltaX: 50 }, 'pre'),
      swipe(page, -20, -100),
      swipe(page, -100, 0, 'pre'),
      swipe(page, -100, 0, '#s0 p'),
      swipe(page, -100, 0),
    ]).to.eql([false, false, false, false, false, false, true]);
  });
});
