import { expect } from '../../support/page.js';

/** Checks that a page's events come in pairs, and agree with the `state` of its elements. */
export class EventLedger {
  #page;
  #inside = new Map();
  #last = new Map();

  constructor(page) {
    this.#page = page;
  }

  /** Takes the events so far, and returns them. */
  check() {
    const events = this.#page.events(({ phase }) => /enter|exit|progress|change/.test(phase));
    for (const event of events) {
      if (event.phase === 'progress') this.#checkProgress(event);
      else if (event.phase !== 'change') this.#checkCrossing(event);
    }
    for (const element of this.#page.$$('[state]')) {
      expect(!!this.#inside.get(element), 'events agree with state').to.equal(element.matches('[state=active]'));
    }
    return events;
  }

  #checkProgress({ target, progress, time }) {
    expect(this.#inside.get(target), 'progress comes between enter and exit').to.equal(true);
    expect(this.#last.get(target)?.time, 'progress comes once a frame').not.to.equal(time);
    this.#last.set(target, { progress, time });
  }

  #checkCrossing({ phase, target }) {
    expect(!!this.#inside.get(target), 'enter and exit alternate').to.equal(phase === 'exit');
    if (phase === 'exit') expect(this.#last.get(target)?.progress, 'the last progress').to.be.oneOf([0, 1]);
    this.#inside.set(target, phase === 'enter');
  }
}
