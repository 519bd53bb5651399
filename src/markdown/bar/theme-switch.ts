// Remembers the reader's theme. The switch itself works by CSS alone: see theme.ts.

const STORAGE_KEY = 'scroll-story-theme';
const INVERTED_CLASS = 'story-inverted';

/** The switch inverts the device's scheme. What is stored is the result, which stays right if the device changes. */
function invertedScheme(): string {
  return matchMedia('(prefers-color-scheme: dark)').matches ? 'light' : 'dark';
}

function wasInverted(): boolean {
  try {
    return localStorage.getItem(STORAGE_KEY) === invertedScheme();
  } catch {
    return false;
  }
}

function remember(isInverted: boolean): void {
  try {
    if (isInverted) localStorage.setItem(STORAGE_KEY, invertedScheme());
    else localStorage.removeItem(STORAGE_KEY);
  } catch {
    // Storage is blocked or full, so the choice lasts for this visit.
  }
}

/** For the head of a page that has a switch, which comes at the end of the body. */
export function restoreTheme(): void {
  if (wasInverted()) document.documentElement.classList.add(INVERTED_CLASS);
}

/** Hands the theme over to the switch, once that has been parsed. */
export function connectThemeSwitch(): void {
  const checkbox = document.querySelector<HTMLInputElement>('#story-theme');
  if (!checkbox) return;
  checkbox.checked = wasInverted();
  checkbox.addEventListener('change', () => remember(checkbox.checked));
  document.documentElement.classList.remove(INVERTED_CLASS);
}
