/** One value for every copy of this library on the page: the one that the first copy offered. */
export function shared<T>(name: string, value: T): T {
  return ((globalThis as Record<symbol, unknown>)[Symbol.for(`scroll-story.${name}`)] ??= value) as T;
}
