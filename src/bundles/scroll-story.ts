import * as elements from 'registry:core';
import * as kit from '../kit/core.js';
import type * as Templates from '../kit/templates.js';
import { expose, exposeLazily, findGlobal } from './expose.js';

/** The bundler holds back a module that is required until this is called. */
function loadTemplates(): typeof Templates {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- An import would be evaluated at once.
  return require('../kit/templates.js') as typeof Templates;
}

expose(elements);
expose(kit);
// lit-html asks for a Trusted Types policy as it loads. The core tags need none, and must work on a page that allows none.
exposeLazily(['ScrollElement', 'html', 'nothing', 'svg'], loadTemplates);
// The kit is here already. With this, the same code works under the loader.
expose({ loadKit: () => Promise.resolve(findGlobal()) });
