import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ALL, gap, open } from '../support/driver.js';

const PAGE = `${gap(900)}
  <scroll-text>Dim words</scroll-text> <scroll-counter>1,200</scroll-counter>
  <scroll-compare><p id="a">Then</p><p id="b">Now</p></scroll-compare>
  <scroll-chart><table><tr><th>Town<th>Rain<tr><td>Bergen<td>7</table></scroll-chart>
  <markdy-scene autoplay loop><pre>actor kim = figure() at (9, 9)\n@0: kim.say("Hello")</pre></markdy-scene>${gap(900)}`;

for (const media of [{ reducedMotion: 'reduce' }, { media: 'print' }]) {
  test(`with ${Object.values(media)}, every add-on is whole and still`, async () => {
    const page = await open(PAGE, { head: ALL });
    assert.equal(await page.textContent('scroll-counter #now'), '0');
    await page.emulateMedia(media);
    await page.wait();
    assert.equal(await page.isVisible('scroll-counter #now'), false);
    assert.equal(await page.evaluate(() => [...CSS.highlights.values()].some(({ size }) => size)), false);
    assert.equal(await page.getAttribute('#handle', 'aria-valuenow'), '50');
    assert.ok((await page.locator('[part=bar]').boundingBox()).height > 100);
    assert.ok((await page.locator('[part=transcript]').boundingBox()).height > 10);
    await page.scroll(1300);
    assert.equal(await page.$eval('markdy-scene', ({ currentTime }) => currentTime), 0.5);
  });
}

test('in print, the two sides of a comparison lie apart', async () => {
  const page = await open(PAGE, { head: ALL });
  await page.emulateMedia({ media: 'print' });
  const [a, b] = await Promise.all(['#a', '#b'].map((id) => page.locator(id).boundingBox()));
  assert.ok(b.y >= a.y + a.height);
});

test('a screen reader gets the final number, the data and the speech', async () => {
  const page = await open(PAGE, { head: ALL });
  const { nodes } = await (await page.context().newCDPSession(page)).send('Accessibility.getFullAXTree');
  const heard = nodes.filter(({ ignored }) => !ignored).map(({ role, name }) => `${role.value}: ${name?.value}`);
  for (const line of [
    'StaticText: Dim words',
    'StaticText: 1,200',
    'StaticText: Now',
    'cell: Bergen',
    'StaticText: kim: Hello',
  ]) {
    assert.ok(heard.includes(line), `${line} in ${heard}`);
  }
  assert.ok(!heard.includes('StaticText: 0'));
});

test('with no script, their content is plain text', async () => {
  const text = await (await open(PAGE, { head: '' })).innerText('body');
  for (const word of ['Dim words', '1,200', 'Then', 'Now', 'Bergen', 'Hello']) assert.ok(text.includes(word));
});

test('a comparison can be dragged', async () => {
  const page = await open(PAGE, { head: ALL });
  await page.scroll(700);
  const { y } = await page.locator('#a').boundingBox();
  await page.mouse.move(400, y + 5);
  await page.mouse.down();
  await page.mouse.move(600, y + 90);
  assert.equal(await page.getAttribute('#handle', 'aria-valuenow'), '75');
});
