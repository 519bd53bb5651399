// Tags and attributes that are nearly ours. No element can warn of these, since none sees them.
import { suggestion } from '../syntax/problems.js';
import { selectAll } from '../utilities/dom.js';
import { ELEMENTS, offeredAttributes, type ElementInfo } from './catalogue.js';

function isGlobalAttribute(name: string): boolean {
  return name in HTMLElement.prototype || /^(class|role|data-.*|aria-.*)$/.test(name);
}

function checkTag(tag: string): string[] {
  const isCustom = tag.includes('-');
  const hint = isCustom ? suggestion(tag, [...ELEMENTS.keys()]) : '';
  return hint ? [`There is no tag <${tag}>${hint}`] : [];
}

function checkAttributes(element: Element, info: ElementInfo): string[] {
  const known = info.attributes.map(({ name }) => name);
  const offered = offeredAttributes(info).map(({ name }) => name);
  const unknown = element.getAttributeNames().filter((name) => !known.includes(name) && !isGlobalAttribute(name));
  return unknown.flatMap((name) => {
    const hint = suggestion(name, offered);
    return hint ? [`<${element.localName}> has no attribute "${name}"${hint}`] : [];
  });
}

/** Returns a warning for each. A name that is like none of ours may belong to the page, and is left alone. */
export function findMisspellings(markup: ParentNode): string[] {
  return selectAll(markup, '*').flatMap((element) => {
    const info = ELEMENTS.get(element.localName);
    return info ? checkAttributes(element, info) : checkTag(element.localName);
  });
}
