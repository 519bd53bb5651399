/** Adds to the global `ScrollStory`. What an earlier copy put there stays, since its classes are the registered ones. */
export function expose(members: object): void {
  const scope = globalThis as { ScrollStory?: object };
  // An element with that id is a global of the same name.
  const earlier = scope.ScrollStory instanceof Element ? undefined : scope.ScrollStory;
  scope.ScrollStory = Object.assign(earlier ?? {}, { ...members, ...earlier });
}
