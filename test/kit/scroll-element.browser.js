import { LitElement } from 'lit';
import '../../dist/lib/index.js';
import { html, parseNumber, ScrollController, ScrollElement } from '../../dist/lib/kit/index.js';
import { defineCE, expect, scroll, settled, tallFixture, warnings } from '../support/fixtures.js';

const RANGE = 'start="1000px" end="2000px"';

class Recorder extends ScrollElement {
  static options = { turns: parseNumber };
  progresses = [];
  steps = [];
  renders = 0;
  measurements = 0;

  progressChanged(progress) {
    this.progresses.push(progress);
  }

  stepChanged(step) {
    this.steps.push(step && `${step.index} ${step.name} ${step.element.id}`);
  }

  render() {
    this.renders++;
    return html`<b>${this.options.turns}</b>`;
  }

  locate() {
    this.measurements++;
    return super.locate();
  }
}
const recorder = defineCE(Recorder);

const story = (stage) => `<scroll-story style="margin-top: 100vh">${stage}
  <scroll-step name="a" id="first">A</scroll-step><scroll-step id="second">B</scroll-step></scroll-story>`;

describe('ScrollElement', () => {
  it('has state, progress and the three events, under its own tag', async () => {
    const element = await tallFixture(`<${recorder} ${RANGE} progress-var></${recorder}>`);
    const heard = [];
    for (const phase of ['enter', 'progress', 'exit'])
      element.parentElement.addEventListener(`${recorder}-${phase}`, ({ detail }) =>
        heard.push(`${phase} ${detail.progress}`),
      );
    await scroll(1250);
    expect([element.progress, element.state, element.getAttribute('state')]).to.eql([0.25, 'active', 'active']);
    expect(element.style.getPropertyValue('--progress')).to.equal('0.25');
    await scroll(2500);
    expect(heard).to.eql(['enter 0.25', 'progress 0.25', 'progress 1', 'exit 1']);
    expect(element.progresses).to.eql([0, 0.25, 1]);
    expect([element.steps, warnings]).to.eql([[], []]);
  });

  it('neither renders nor measures while it scrolls, and hears its progress again after an option changes', async () => {
    const element = await tallFixture(`<${recorder} ${RANGE} turns="2"></${recorder}>`);
    const { measurements } = element;
    for (const top of [1100, 1200, 1500]) await scroll(top);
    expect([element.renders, element.measurements]).to.eql([1, measurements]);
    element.turns = 3;
    await settled();
    expect(element.shadowRoot.textContent).to.equal('3');
    expect(element.progresses).to.eql([0, 0.1, 0.2, 0.5, 0.5]);
  });

  it('a reactive property that is set from progress renders, and has nothing measured again', async () => {
    const tag = defineCE(
      class extends Recorder {
        static properties = { percent: { state: true } };
        progressChanged(progress) {
          this.percent = progress * 100;
        }
        render() {
          return html`<b>${this.percent}</b>`;
        }
      },
    );
    const element = await tallFixture(`<${tag} ${RANGE} style="height: 50px"></${tag}>`);
    const { measurements } = element;
    await scroll(1500);
    expect([element.shadowRoot.textContent, element.measurements]).to.eql(['50', measurements]);
  });

  it('is a block that shows its children, and takes a default range', async () => {
    const tag = defineCE(
      class extends ScrollElement {
        static defaultRange = { start: 'top top', end: 'bottom top' };
      },
    );
    const element = await tallFixture(`<${tag}><div style="height: 400px"></div></${tag}>`);
    await scroll(100);
    expect([getComputedStyle(element).display, element.offsetHeight, element.progress]).to.eql(['block', 400, 0.25]);
  });

  it('is silent while it is disabled', async () => {
    const element = await tallFixture(`<${recorder} ${RANGE} disabled></${recorder}>`);
    await scroll(1500);
    expect([element.progresses, element.state]).to.eql([[], undefined]);
  });

  for (const [place, stage] of [
    ['in a stage', `<${recorder} slot="stage"></${recorder}>`],
    ['deep in a stage', `<div slot="stage"><p><${recorder}></${recorder}></p></div>`],
  ]) {
    it(`hears each step ${place}, and none before the first`, async () => {
      const host = await tallFixture(story(stage));
      for (const index of [0, 1]) {
        host.goTo(index, { behavior: 'instant' });
        await settled();
      }
      await scroll(0);
      expect(host.querySelector(recorder).steps).to.eql([undefined, '0 a first', '1  second', undefined]);
    });
  }

  it('hears that there is no step when it leaves the stage', async () => {
    const host = await tallFixture(story(`<p slot="stage"></p><${recorder} slot="stage"></${recorder}>`));
    const element = host.querySelector(recorder);
    host.goTo(1, { behavior: 'instant' });
    await settled();
    host.after(element);
    await settled();
    expect(element.steps.slice(-2)).to.eql(['1  second', undefined]);
  });
});

describe('ScrollController', () => {
  const plain = defineCE(
    class extends LitElement {
      heard = [];
      scrolling = new ScrollController(this, { start: 1000, end: 2000 }, ({ type, progress }) =>
        this.heard.push(`${type} ${progress}`),
      );
    },
  );

  it('follows any Lit element while it is in the page, and through a move', async () => {
    const element = await tallFixture(`<${plain}></${plain}>`);
    const wrapper = element.parentElement;
    await scroll(1500);
    wrapper.append(element);
    await settled();
    expect([element.heard.splice(0), element.scrolling.progress]).to.eql([['enter 0.5', 'progress 0.5'], 0.5]);

    element.remove();
    await scroll(1750);
    expect(element.heard).to.eql([]);
    wrapper.append(element);
    await settled();
    expect(element.heard).to.eql(['enter 0.75', 'progress 0.75']);
  });
});
