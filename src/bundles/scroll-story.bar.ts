// For the bar of a page that was built from a story file. It holds no element.
import { followSections } from '../markdown/bar/section-links.js';
import { connectThemeSwitch, restoreTheme } from '../markdown/bar/theme-switch.js';

function start(): void {
  connectThemeSwitch();
  followSections(document);
}

// A story with no switch must not take the theme that was chosen on another.
if (document.currentScript?.hasAttribute('data-theme-switch')) restoreTheme();
if (document.readyState === 'loading') document.addEventListener('readystatechange', start, { once: true });
else start();
