/** Names an element in a message, as a selector would. */
export function describeElement({ localName, id, classList }: Element): string {
  return [id ? `${localName}#${id}` : localName, ...classList].join('.');
}
