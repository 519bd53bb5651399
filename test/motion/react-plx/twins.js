// A page on which each layer stands twice, in the same place: as a plx-layer, and rendered by react-plx itself.
import { CORE, open, serve, until } from '../../support/page.js';
import { MARKS, PAGE_HEIGHT, VIEWPORT } from './lists.js';

const read = async (path) => (await fetch(`/node_modules/${path}`)).text();

/** React has builds for a script tag. The rest are CommonJS modules. */
async function bundleReactPlx() {
  const wrap = async (name, path) =>
    `{ const module = { exports: {} }; ((module, exports, require) => { ${await read(`${name}/${path}`)}
      })(module, module.exports, (name) => modules[name]); modules['${name}'] = module.exports; }`;
  const parts = await Promise.all([
    read('react/umd/react.production.min.js'),
    read('react-dom/umd/react-dom.production.min.js'),
    'window.modules = { react: React }',
    wrap('bezier-easing', 'src/index.js'),
    wrap('window-scroll-manager', 'index.js'),
    wrap('react-plx', 'dist/cjs/index.js'),
  ]);
  return serve(parts.join(';\n'), 'text/javascript');
}

const bundle = bundleReactPlx();

const CSS = `
  main { position: relative; height: ${PAGE_HEIGHT}px; overflow: clip }
  .mark, .place { position: absolute; left: 300px; width: 200px }
  .layer { position: relative; width: 100px; height: 80px; border: 2px solid; background: none }`;

const kebabCase = (name) => name.replace(/[A-Z]/g, '-$&').toLowerCase();
const cssText = (style) =>
  Object.entries(style)
    .map(([name, value]) => `${kebabCase(name)}: ${value}`)
    .join('; ');

function markupOf({ seed, top, isFixed, ownStyle, isStyleInline }) {
  const place = `class="place" style="top: ${top}px; ${isFixed ? 'position: fixed' : ''}"`;
  const style = isStyleInline ? cssText(ownStyle) : '';
  return `<div ${place}><plx-layer id="ours${seed}" class="layer own${seed}" style="${style}"></plx-layer></div>
    <div ${place} id="theirs${seed}"></div>`;
}

function withElements(page, list) {
  const resolve = ([key, value]) => [key, value?.id ? page.$(`#${value.id}`) : value];
  return list.map((segment) => Object.fromEntries(Object.entries(segment).map(resolve)));
}

function render(page, layer) {
  const { React, ReactDOM, modules } = page.window;
  const ours = page.$(`#ours${layer.seed}`);
  const fitsJson = layer.list.flatMap(Object.values).every((value) => !value?.id && typeof value !== 'function');
  if (fitsJson) ours.setAttribute('parallax-data', JSON.stringify(layer.list));
  else ours.parallaxData = withElements(page, layer.list);

  const container = page.$(`#theirs${layer.seed}`);
  const plx = React.createElement(modules['react-plx'].default, {
    // Its manual asks for a sorted list.
    parallaxData: withElements(page, layer.sortedList),
    className: `layer own${layer.seed}`,
    style: layer.isStyleInline ? layer.ownStyle : undefined,
    animateWhenNotInViewport: true,
  });
  ReactDOM.flushSync(() => ReactDOM.createRoot(container).render(plx));
  return { layer, ours, theirs: container.firstElementChild };
}

export async function openTwins(layers, options) {
  const marks = MARKS.map(
    ({ id, top, height }) => `<i class="mark" id="${id}" style="top:${top}px;height:${height}px"></i>`,
  );
  const rules = layers.map(({ seed, ownStyle, isStyleInline }) =>
    isStyleInline ? '' : `.own${seed} { ${cssText(ownStyle)} }`,
  );
  const page = await open(`<main>${marks.join('')}${layers.map(markupOf).join('')}</main>`, {
    head: `<script src="${await bundle}"></script>${CORE}`,
    css: CSS + rules.join(''),
    height: VIEWPORT,
    ...options,
  });
  // Both warn of empty segments, and react-plx does so in every frame.
  page.window.console.warn = () => {};
  const twins = layers.map((layer) => render(page, layer));
  await until(() => twins.every(({ theirs }) => theirs.style.visibility !== 'hidden'));

  let heardPosition;
  page.window.addEventListener('window-scroll', ({ detail }) => (heardPosition = detail.scrollPositionY));
  /** react-plx writes in the frame after it has heard of a scroll. */
  const scroll = async (position) => {
    page.window.scrollTo(0, position);
    await until(() => heardPosition === position);
    await page.frames(1);
  };
  return { page, twins, scroll };
}
