// A page may hold several copies of this library: the core script, add-on scripts and an application's own bundle.
// They meet through registered symbols, which are the same in every copy.

/**
 * The version of all that copies hand to each other: `Engine`, the links between stories and steps, and the video
 * decoder. Raise it with any change to one of those. Copies of different versions then keep apart.
 */
export const ENGINE_VERSION = 4;

const globals = globalThis as Record<symbol, unknown>;

/** The same symbol in every copy of this version. */
export function sharedSymbol(name: string): symbol {
  return Symbol.for(`scroll-story.${ENGINE_VERSION}.${name}`);
}

/** One value for every copy of this version. The first copy to ask creates it. */
export function shared<Value>(name: string, create: () => Value): Value {
  const key = sharedSymbol(name);
  globals[key] ??= create();
  return globals[key] as Value;
}

/** The versions of other engines on this page. */
export function findOtherVersions(): number[] {
  const versions: number[] = [];
  for (const symbol of Object.getOwnPropertySymbols(globalThis)) {
    const found = /^scroll-story\.(?:(?<version>\d+)\.)?engine$/.exec(symbol.description ?? '')?.groups;
    // The first version has no number in its name.
    if (found) versions.push(Number(found.version ?? 1));
  }
  return versions.filter((version) => version !== ENGINE_VERSION);
}
