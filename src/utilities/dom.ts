/** Builds DOM without parsing HTML, so it works where Trusted Types forbid that. */
export function createElement<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

/** Sets an attribute, or removes it when there is no value. It writes nothing when the attribute is already so. */
export function updateAttribute(element: Element, name: string, value: string | null | undefined): void {
  if (value === null || value === undefined) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

export function removeAttributeIfEmpty(element: Element, name: string): void {
  if (!element.getAttribute(name)) element.removeAttribute(name);
}

export function selectAll<Match extends Element>(scope: ParentNode, selector: string): Match[] {
  return [...scope.querySelectorAll<Match>(selector)];
}

/** The parent in the rendered tree, through slots and shadow roots. */
export function renderedParent(element: Element): Element | undefined {
  return element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
}

/** Whether a node can be assigned to a slot. A comment cannot. */
export function isSlottable(node: Node): node is Element | Text {
  return node.nodeType === Node.ELEMENT_NODE || node.nodeType === Node.TEXT_NODE;
}

/** Adds a style sheet to a document or a shadow root, unless it is there. */
export function adoptStyleSheet(root: Node, sheet: CSSStyleSheet): void {
  const sheets = (root as Document | ShadowRoot).adoptedStyleSheets;
  if (!sheets.includes(sheet)) sheets.push(sheet);
}
