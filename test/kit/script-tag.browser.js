import { ENGINE_VERSION } from '../../dist/lib/engine/shared.js';
import { ALL, CORE, expect, gap, open, stagedStory, until, withAddOn } from '../support/page.js';

const script = (code) => `<script>${code}</script>`;
const middleOf = (page, target) => page.rect(target).top + page.rect(target).height / 2;

const DIAL = `customElements.define('my-dial', class extends ScrollStory.ScrollElement {
  static options = { turns: ScrollStory.parseNumber };
  render() { return ScrollStory.html\`<b>\${this.options.turns}</b>\`; }
  progressChanged(progress) { this.heard = progress; }
  stepChanged(step) { this.stepName = step?.name; }
});`;

describe('the kit from a script tag', () => {
  for (const [name, head] of Object.entries({ CORE, ALL, 'an add-on and then the core': withAddOn('widgets') })) {
    it(`gives an element of one's own with ${name}`, async () => {
      const page = await open(stagedStory('', 3, '<my-dial slot="stage" turns="2,5"></my-dial>'), {
        head: head + script(DIAL),
      });
      const dial = page.$('my-dial');
      await page.scroll(page.max / 2);
      expect([dial.shadowRoot.textContent, dial.stepName]).to.eql(['2.5', 's1']);
      expect(dial.heard).to.be.closeTo(0.5, 0.01);
      expect(page.warnings).to.eql([]);
    });
  }

  it('a subclass of ScrollStep has its own properties, and is a step of its story', async () => {
    const subclass = `customElements.define('my-step', class extends ScrollStory.ScrollStep {
      static styles = ScrollStory.css\`:host { color: rgb(200, 0, 0) }\`;
      static properties = { count: { type: Number }, tone: { reflect: true } };
      updated(changed) { if (changed.has('count')) this.doubled = this.count * 2; }
    });`;
    const page = await open(
      `<scroll-story layout="overlay"><p slot="stage" data-step="own">Stage</p><scroll-step>A</scroll-step>
       <my-step name="own" count="4" when-reached="add-class reached to body">B</my-step><my-step>C</my-step></scroll-story>`,
      { head: CORE + script(subclass) },
    );
    const [story, own, unset] = [page.$('scroll-story'), ...page.$$('my-step')];
    expect([own.count, own.doubled, unset.count, unset.tone]).to.eql([4, 8, undefined, undefined]);
    expect([page.style(own).color, page.rect(own).height]).to.eql(['rgb(200, 0, 0)', 600]);
    own.tone = 'loud';
    story.goTo('own', { behavior: 'instant' });
    await until(() => page.opacity('[data-step]') === 1);
    expect([story.index, story.steps.length, own.getAttribute('tone')]).to.eql([1, 3, 'loud']);
    expect([page.document.body.className, page.style(own).pointerEvents]).to.eql(['reached', 'none']);
    expect(page.warnings).to.eql([]);
  });

  it('a subclass of ScrollStory owns the steps inside it', async () => {
    const page = await open(stagedStory().replaceAll('scroll-story', 'my-story'), {
      head: CORE + script(`customElements.define('my-story', class extends ScrollStory.ScrollStory {})`),
    });
    await page.scroll(page.max);
    expect([page.$('my-story').index, page.rect('#stage').top]).to.eql([2, 0]);
  });

  it('snap works when an add-on script loads before the core', async () => {
    const page = await open(gap(600) + stagedStory('snap', 4) + gap(900), { head: withAddOn('widgets') });
    page.$('scroll-story').goTo(0, { behavior: 'instant' });
    await page.rest();
    await page.scroll(page.window.scrollY + 300);
    await until(() => Math.abs(middleOf(page, '#s1') - 300) <= 1);
  });

  it('a copy of another version gets one warning that says what to do, whichever loads first', async () => {
    const other = script(`globalThis[Symbol.for('scroll-story.engine')] ??= []`);
    for (const head of [other + CORE, CORE + other]) {
      const page = await open(stagedStory(), { head });
      await page.scroll(page.max);
      expect(page.warnings).to.have.length(1);
      expect(page.warnings[0]).to.include(`versions 1 and ${ENGINE_VERSION}`).and.include('from the same release');
      expect(page.$('scroll-story').index).to.equal(2);
    }
  });
});
