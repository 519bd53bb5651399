// A classic script that runs first in every test page, and records what a reader or a site owner could notice.
window.spy = {
  warnings: [],
  errors: [],
  events: [],
  violations: [],
  callbacks: 0,
  listeners: new Set(),
  observers: new Set(),
};

const { warn } = console;
console.warn = (...parts) => {
  spy.warnings.push(parts.join(' '));
  warn(...parts);
};
addEventListener('error', ({ message }) => message && spy.errors.push(message));
addEventListener('unhandledrejection', ({ reason }) => spy.errors.push(`unhandled: ${reason?.stack ?? reason}`));
addEventListener('securitypolicyviolation', (event) =>
  spy.violations.push(`${event.violatedDirective} ${event.sample}`),
);

const flags = new URLSearchParams(document.currentScript.src.split('?')[1]);

for (const tag of flags.get('tags').split(',')) {
  for (const phase of ['enter', 'exit', 'progress', 'change', 'frame', 'load', 'error']) {
    document.addEventListener(`${tag}-${phase}`, (event) => {
      const [target] = event.composedPath();
      spy.events.push({ tag, phase, target, time: document.timeline.currentTime, ...event.detail });
    });
  }
}

spy.nextFrame = requestAnimationFrame.bind(window);
for (const name of ['requestAnimationFrame', 'setTimeout', 'setInterval']) {
  const original = window[name];
  window[name] = (callback, ...rest) =>
    original(
      (...args) => {
        spy.callbacks++;
        callback(...args);
      },
      ...rest,
    );
}

for (const target of [window, document]) {
  const { addEventListener: add, removeEventListener: remove } = target;
  const find = (type, listener) =>
    [...spy.listeners].find((each) => each.target === target && each.type === type && each.listener === listener);
  target.addEventListener = (type, listener, options) => {
    if (!find(type, listener)) spy.listeners.add({ target, type, listener });
    add.call(target, type, listener, options);
  };
  target.removeEventListener = (type, listener, options) => {
    spy.listeners.delete(find(type, listener));
    remove.call(target, type, listener, options);
  };
}

for (const { prototype } of [ResizeObserver, MutationObserver, IntersectionObserver]) {
  const { observe, disconnect } = prototype;
  prototype.observe = function (...args) {
    spy.observers.add(this);
    observe.apply(this, args);
  };
  prototype.disconnect = function () {
    spy.observers.delete(this);
    disconnect.call(this);
  };
}

if (flags.has('fallback')) delete window.ScrollTimeline;
