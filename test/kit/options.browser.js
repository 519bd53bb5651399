import { PlxLayer, ScrollStep, ScrollStory } from '../../dist/lib/index.js';
import {
  observeScroll,
  oneOf,
  option,
  parseFlag,
  parseNumber,
  parseTime,
  ScrollElement,
} from '../../dist/lib/kit/index.js';
import { defineCE, expect, fixture, tallFixture, warnings } from '../support/fixtures.js';

describe('options', () => {
  const dial = defineCE(
    class extends ScrollElement {
      static options = { turnTime: parseTime, backwards: parseFlag };
    },
  );

  it('one declaration gives an attribute, a property as written and a parsed value', async () => {
    const element = await fixture(`<${dial} turn-time="0,5 s" backwards></${dial}>`);
    expect([element.turnTime, element.backwards]).to.eql(['0,5 s', true]);
    expect(element.options).to.eql({ turnTime: 500, backwards: true });

    Object.assign(element, { turnTime: 2, backwards: null });
    await element.updateComplete;
    expect([element.getAttribute('turn-time'), element.hasAttribute('backwards')]).to.eql(['2', false]);
    expect([element.options.turnTime, element.backwards]).to.eql([2000, false]);
  });

  it('a value that cannot be read is unset, and gives one warning', async () => {
    const element = await tallFixture(`<${dial} turn-time="soon"></${dial}>`);
    expect(element.options.turnTime).to.equal(undefined);
    expect(warnings).to.eql([`[scroll-story] <${dial}> turn-time="soon": expected a time such as 0.5s`]);
  });

  it('the decorator declares the same, and a bare attribute only counts when it says so', async () => {
    class Decorated extends ScrollElement {}
    const parseTurns = (text) => parseNumber(text || '1');
    option(parseTurns, { bare: true })(Decorated.prototype, 'turns');
    option(parseTurns)(Decorated.prototype, 'extraTurns');
    const tag = defineCE(Decorated);
    const element = await fixture(`<${tag} turns extra-turns></${tag}>`);
    expect(element.options).to.eql({ turns: 1, extraTurns: undefined });
  });

  it('are parsed before willUpdate, and also when a subclass replaces shouldUpdate', async () => {
    const early = defineCE(
      class extends customElements.get(dial) {
        willUpdate() {
          this.seen = this.options.turnTime;
        }
      },
    );
    const replaced = defineCE(
      class extends customElements.get(dial) {
        shouldUpdate() {
          return true;
        }
      },
    );
    expect((await fixture(`<${early} turn-time="1s"></${early}>`)).seen).to.equal(1000);
    expect((await fixture(`<${replaced} turn-time="1s"></${replaced}>`)).options.turnTime).to.equal(1000);
  });

  it('a property can be listed and redefined, as one of a built-in element can', async () => {
    const layer = await fixture('<plx-layer></plx-layer>');
    const accessor = Object.getOwnPropertyDescriptor(Object.getPrototypeOf(layer), 'start');
    expect(accessor).to.include({ configurable: true, enumerable: true });
  });

  it('no property hides one of HTMLElement, and no attribute starts with "on"', () => {
    for (const tag of ['scroll-story', 'scroll-step', 'plx-layer', 'frame-sequence']) {
      const { observedAttributes, elementProperties } = window.customElements.get(tag);
      expect([...elementProperties.keys()].filter((name) => name in window.HTMLElement.prototype)).to.eql([]);
      expect(observedAttributes.filter((name) => name.startsWith('on'))).to.eql([]);
    }
  });

  for (const Base of [ScrollStory, ScrollStep, PlxLayer, ScrollElement]) {
    it(`a subclass of ${Base.name} keeps Lit's own rules for its own properties`, async () => {
      const tag = defineCE(
        class extends Base {
          static properties = { count: { type: Number }, open: { type: Boolean } };
        },
      );
      const element = await fixture(`<${tag}></${tag}>`);
      expect([element.count, element.open, element.debug]).to.eql([undefined, undefined, false]);
      element.setAttribute('count', '3');
      expect(element.count).to.equal(3);
    });
  }

  for (const [options, message] of [
    [{ step: parseNumber }, /"step".*already uses/],
    [{ state: parseNumber }, /"state".*already uses/],
    [{ depth: undefined }, /"depth".*needs a parser/],
    [{ depth: { type: Number } }, /"depth".*needs a parser/],
    [{ 'max-depth': parseNumber }, /"max-depth".*camelCase/],
  ]) {
    it(`a declaration that cannot work is refused with ${message}`, () => {
      class Gauge extends ScrollElement {
        static options = options;
      }
      expect(() => defineCE(Gauge)).to.throw(message);
    });
  }

  it('a class field that hides an option, or stands for "static options", gets a warning', async () => {
    const hiding = defineCE(
      class extends customElements.get(dial) {
        turnTime = 100;
      },
    );
    const unstatic = defineCE(
      class extends ScrollElement {
        options = { turns: parseNumber };
      },
    );
    // Lit's development build refuses such a field by itself, as it updates.
    customElements.get(hiding).prototype.performUpdate = () => {};
    await fixture(`<p><${hiding}></${hiding}><${unstatic}></${unstatic}></p>`);
    expect(warnings).to.have.length(2);
    expect(warnings[0]).to.include('the class field "turnTime" hides the option');
    expect(warnings[1]).to.include('"static options"');
  });

  it('a list given to oneOf, and a misspelt option of observeScroll, get a clear message', () => {
    expect(() => oneOf(['m', 'ft'])).to.throw("oneOf('a', 'b')");
    observeScroll(document.body, { strat: 'top center' }, () => {})();
    expect(warnings).to.eql(['[scroll-story] <body>: there is no scroll option "strat" (did you mean "start"?)']);
  });

  it('a story and a step still accept "step", and say nothing of it', async () => {
    const story = await tallFixture('<scroll-story step="2"><scroll-step step="a">Text</scroll-step></scroll-story>');
    expect([story.step, story.steps[0].step]).to.eql(['2', 'a']);
    expect(warnings).to.eql([]);
  });
});
