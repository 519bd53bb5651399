// Which features the oldest supported browsers lack, from MDN's compatibility data.
import { createRequire } from 'node:module';

export const compatData = createRequire(import.meta.url)('@mdn/browser-compat-data');

/** The versions that docs/readers.md promises, by MDN's names for the browsers. */
export const FLOOR = { chrome: '116', firefox: '128', safari: '17.4' };

/** A feature's data, by a name such as `api.URL.canParse_static`. */
export function findFeature(name) {
  return name
    .split('.')
    .reduce((parent, key) => (parent && Object.hasOwn(parent, key) ? parent[key] : undefined), compatData);
}

export function isFeature(name) {
  return findFeature(name)?.__compat !== undefined;
}

/** MDN writes `≤13` where the first version is unknown, and `false` or `preview` where there is none. */
function isReleasedBy(version, floor) {
  const number = /^≤?(?<number>[\d.]+)$/.exec(version)?.groups.number;
  return number !== undefined && number.localeCompare(floor, 'en', { numeric: true }) <= 0;
}

function holdsAt(floor, { version_added: added, version_removed: removed, flags, partial_implementation: isPartial }) {
  // Partial support that a later version completed is a trap, since tests run in current browsers.
  if (flags || (isPartial && removed)) return false;
  return isReleasedBy(added, floor) && !isReleasedBy(removed, floor);
}

/**
 * The browsers whose oldest version lacks a feature, each with what it needs. `prefixes` are those with which the
 * feature is also written.
 */
export function findGaps(name, prefixes = []) {
  const { support } = findFeature(name).__compat;
  return Object.entries(FLOOR).flatMap(([browser, floor]) => {
    // The data marks touch as missing from Safari on a Mac, and the mouse from Safari on a phone.
    const editions = browser === 'safari' ? [support.safari, support.safari_ios] : [support[browser]];
    const statements = editions.flat().filter((each) => each && !each.alternative_name);
    const working = statements.filter((each) => holdsAt(floor, each));
    if (working.some(({ prefix }) => !prefix || prefixes.includes(prefix))) return [];
    const [{ prefix } = {}] = working;
    return `${compatData.browsers[browser].name} ${floor}${prefix ? ` (without ${prefix})` : ''}`;
  });
}
