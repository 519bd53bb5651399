/** The global `ScrollStory`, with all that has been added to it so far. */
export function findGlobal(): object {
  const scope = globalThis as { ScrollStory?: object };
  // An element whose id is `ScrollStory` is a global of the same name.
  if (!scope.ScrollStory || scope.ScrollStory instanceof Element) scope.ScrollStory = {};
  return scope.ScrollStory;
}

export function isExposed(name: string): boolean {
  return Object.keys(findGlobal()).includes(name);
}

/** Adds to the global `ScrollStory`. What an earlier copy put there stays, since its classes are the registered ones. */
export function expose(members: object): void {
  const global = findGlobal();
  for (const [name, value] of Object.entries(members)) {
    if (!isExposed(name))
      Object.defineProperty(global, name, { value, configurable: true, enumerable: true, writable: true });
  }
}

/** As `expose`, for members of a module that must not be evaluated until one of them is used. */
export function exposeLazily<Members>(names: (keyof Members & string)[], load: () => Members): void {
  const global = findGlobal();
  for (const name of names) {
    if (isExposed(name)) continue;
    Object.defineProperty(global, name, {
      configurable: true,
      enumerable: true,
      get: () => load()[name],
      set: (value: unknown) => Object.defineProperty(global, name, { value, writable: true }),
    });
  }
}

/** Answers for a member until the real one has been exposed. */
export function exposeStandIn(name: string, get: () => unknown): void {
  if (!isExposed(name)) Object.defineProperty(findGlobal(), name, { configurable: true, get });
}
