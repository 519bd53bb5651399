import { expect, open } from '../../support/page.js';
import { CHANGES, lock } from './changes.js';
import { EventLedger } from './event-ledger.js';
import { PageWriter } from './markup.js';
import { checkAgainstScreen } from './oracle.js';
import { Dice } from './random.js';
import { checkAgainstTwin } from './twin.js';

const TURNS = 10;
/** A change that only a `ResizeObserver` tells of, and that calls for a second measurement, takes this many frames more. */
const LATE_FRAMES = 3;

async function check({ page, twin, ledger }) {
  const compare = () => {
    checkAgainstScreen(page);
    checkAgainstTwin(page, twin);
  };
  await page.frames();
  try {
    compare();
  } catch {
    await page.frames(LATE_FRAMES);
    compare();
  }
  ledger.check();
}

async function checkLock(walk, history) {
  const { page, ledger } = walk;
  const expectSilence = async () => {
    await page.frames(3);
    const events = ledger.check().map(({ target, phase, progress }) => `#${target.id} ${phase} ${progress}`);
    expect(events.join(), 'events').to.equal('');
  };
  const { css, unlock } = lock(walk);
  history.push(`lock with ${css}`);
  await expectSilence();
  history.push('unlock');
  unlock();
  await expectSilence();
}

/** Generates one host page, and checks it through a walk of changes. A failure tells the seed, the walk and the page. */
export async function walkHostPage(seed, poster) {
  const dice = new Dice(seed);
  const writer = new PageWriter(dice, poster);
  const { body, ...options } = writer.page();
  const history = ['load'];
  try {
    const [page, twin] = await Promise.all([open(body, options), open(body, { ...options, head: '' })]);
    const walk = { page, twin, dice, writer, ledger: new EventLedger(page) };
    await check(walk);
    for (let turn = 0; turn < TURNS; turn++) {
      if (dice.oneIn(TURNS)) await checkLock(walk, history);
      else history.push(await dice.pick(CHANGES)(walk));
      await check(walk);
    }
    history.push('rest');
    await page.expectRest(4);
    expect(page.warnings.join(), 'warnings').to.equal('');
  } catch (error) {
    const lines = [
      `Seed ${seed}: ${error.message}`,
      `Walk: ${history.join(', ')}`,
      `Options: ${JSON.stringify(options)}`,
    ];
    throw new Error([...lines, `Body: ${body}`].join('\n'), { cause: error });
  }
}
