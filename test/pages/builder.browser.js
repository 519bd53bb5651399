import { expect, openUrl, until } from '../support/page.js';

describe('the builder', () => {
  it('carries a change from a control to the HTML, the address and the preview', async () => {
    const page = await openUrl('/site/builder/index.html#example=layer-reveals', { width: 1000, height: 700 });
    const effect = () => page.$$('label').find(({ textContent }) => textContent === 'Effect')?.control;
    await until(effect);
    effect().value = 'fadde';
    effect().dispatchEvent(new page.window.Event('input', { bubbles: true }));
    await until(() => page.$('#warnings').textContent.includes('did you mean "fade"'));
    expect(page.$('#html').value).to.include('effect="fadde"');
    expect(page.window.location.hash).to.include('fadde');

    const preview = page.$('iframe').contentDocument;
    const layer = preview.querySelector('[effect=fade-left]');
    expect(layer.progress).to.equal(0);
    preview.defaultView.scrollTo(0, layer.offsetTop);
    await until(() => layer.progress === 1);
  });
});
