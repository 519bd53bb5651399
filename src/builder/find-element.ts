/** Finds an element that one of the builder's own pages is known to have. */
export function findElement<Found extends HTMLElement = HTMLElement>(
  selector: string,
  scope: ParentNode = document,
): Found {
  const element = scope.querySelector<Found>(selector);
  if (!element) throw new Error(`The builder's page has no ${selector}`);
  return element;
}
