// The features that a piece of TypeScript uses, by their names in the compatibility data. Types tell the browser's
// `close` or `union` from anybody else's.
import { isFeature } from './support.js';

const PLATFORM_FILE = /node_modules\/(typescript\/lib|@types\/node)\/|src\/platform\.d\.ts$/;

/** The data lists an event under the interface that sends it. */
const EVENT_SOURCES = ['Element', 'HTMLElement', 'Document', 'Window', 'HTMLMediaElement'];

const kebabCase = (name) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

function isPlatform(symbol) {
  return symbol?.declarations?.some((each) => PLATFORM_FILE.test(each.getSourceFile().fileName)) ?? false;
}

/** The names of a type and of all that it extends. The data files a mixin's members under the interfaces that have it. */
function ancestryOf(type) {
  if (type.isUnionOrIntersection()) return type.types.flatMap(ancestryOf);
  const bases = (type.target ?? type).getBaseTypes() ?? [];
  return [type.symbol?.name, ...bases.flatMap(ancestryOf)];
}

/** TypeScript has interfaces of its own making, such as `ReadonlyArray` and `PromiseConstructor`. */
function standardName(owner) {
  return owner.replace(/^Readonly|Constructor$/, '').replace('IteratorObject', 'Iterator');
}

export function findGlobal(name, symbol) {
  if (!isPlatform(symbol)) return undefined;
  return [`api.${name}`, `api.Window.${name}`, `javascript.builtins.${name}`].find(isFeature);
}

/** `receiver` has the `type` of what is before the dot, and its `name` if it is one word, as `URL` and `CSS` are. */
export function findMember(name, receiver, checker) {
  const type = checker.getApparentType(receiver.type.getNonNullableType());
  const symbol = type.getProperty(name);
  // What is newer than TypeScript's library has no symbol of its own.
  if (!isPlatform(symbol ?? type.symbol)) return undefined;
  const declarers = (symbol?.declarations ?? []).map(({ parent }) => parent.name?.text);
  const owners = [...declarers, ...ancestryOf(type)].filter(Boolean).map(standardName);
  const candidates = [
    `api.${receiver.name}.${name}_static`,
    `javascript.builtins.${receiver.name}.${name}`,
    ...owners.flatMap((owner) => [`api.${owner}.${name}`, `javascript.builtins.${owner}.${name}`]),
  ];
  if (owners.includes('CSSStyleDeclaration')) candidates.push(`css.properties.${kebabCase(name)}`);
  if (owners.includes('Window') || receiver.name === 'globalThis') candidates.push(findGlobal(name, symbol));
  return candidates.find((each) => each && isFeature(each));
}

/** One key of the object that is passed to a function, such as `opacityProperty` for `checkVisibility`. */
export function findOption(callee, key) {
  return [`options_${key}_parameter`, `${key}_option`, `${key}_parameter`, key]
    .map((each) => `${callee}.${each}`)
    .find(isFeature);
}

export function findEvent(type) {
  return EVENT_SOURCES.map((source) => `api.${source}.${type}_event`).find(isFeature);
}
