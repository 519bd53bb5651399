// A network that a test can take down, and a clock that it can move on.
import { ALL, until } from './page.js';

/** Timers of two seconds or more wait for `clock.advance`. Pauses between quick retries are cut short. */
function installClock() {
  const { setTimeout: set, clearTimeout: clear } = window;
  const timers = new Map();
  let lastId = 0;
  window.clock = {
    now: 0,
    delays: [],
    waiting: () => timers.size,
    advance(milliseconds) {
      this.now += milliseconds;
      for (const [id, { due, callback }] of [...timers].sort(([, a], [, b]) => a.due - b.due)) {
        if (due <= this.now && timers.delete(id)) callback();
      }
    },
  };
  window.setTimeout = (callback, delay = 0) => {
    if (delay < 2000) return set(callback, delay >= 300 ? 10 : delay);
    window.clock.delays.push(delay);
    timers.set(--lastId, { due: window.clock.now + delay, callback });
    return lastId;
  };
  window.clearTimeout = (id) => timers.delete(id) || clear(id);
}

export const WITH_CLOCK = { head: `<script>(${installClock})()</script>${ALL}` };

/** Put `gate.url` before a path. See fixture-server.js for what can be set. */
export async function openGate(settings = {}) {
  const url = await (await fetch('/fx/new-gate')).json();
  const set = async (changes) => (await fetch(url, { method: 'POST', body: JSON.stringify(changes) })).json();
  await set(settings);
  return { url, set, requests: () => set({}) };
}

/** Whether something waits for a chance to try again. */
export const isWaiting = (page) => [...page.spy.listeners].some(({ type }) => type === 'online');

export const eventsOf = (page, wanted) => page.spy.events.filter(({ phase }) => phase === wanted);

/** Lets the page's time pass, a second a frame. */
export function passTimeUntil(page, condition) {
  return until(() => {
    page.window.clock.advance(1000);
    return condition();
  }, 20_000);
}
