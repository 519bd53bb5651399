// Places that outlast their page, for a reload or Back. They are in session storage, since `history.state` is the router's.
import { ROLE_ATTRIBUTE } from '../ancestry.js';
import type { Scroller } from '../scroller.js';
import { hasState } from '../transforms.js';
import type { Anchor } from './anchor.js';
import type { Bookmark, Place } from './bookmark.js';
import type { Edge, Landmark } from './landmarks.js';

/** An element, by its tag and its number among those with that tag. The length of its text shows that it is the same one. */
interface SavedElement {
  tag: string;
  index: number;
  textLength: number;
}

export interface SavedPlace {
  /** A place that had left the page before it was saved has only its position. */
  place: Place<SavedElement> | undefined;
  position: number;
  /** The scroll container that an anchor is in, unless that is the page. */
  container?: SavedElement;
  /** What the scroller was. A browser or a router restores only the page. */
  kind: 'page' | 'ours' | 'other';
}

interface SavedVisit {
  name: string;
  places: SavedPlace[];
}

const STORAGE_KEY = 'scroll-story-places';
const MOST_VISITS = 20;
const ANY_LENGTH = -1;

/** Names the present entry of the history. Where the browser has no key for that, the address has to do. */
export function nameVisit(): string {
  return `${self.navigation?.currentEntry?.key ?? ''} ${location.pathname}${location.search}`;
}

/** Our own elements are counted among the landmarks, because they may be in a shadow tree or have left the page. */
function listWithTag(tag: string, landmarks: Landmark[]): Element[] {
  const ours = landmarks.map(({ element }) => element).filter(({ localName }) => localName === tag);
  return ours.length > 0 ? ours : [...document.getElementsByTagName(tag)];
}

function describe(element: Element, landmarks: Landmark[]): SavedElement | undefined {
  const { localName: tag, textContent } = element;
  const index = listWithTag(tag, landmarks).indexOf(element);
  // The text of our own elements may follow the scroll.
  return index < 0 ? undefined : { tag, index, textLength: hasState(element) ? ANY_LENGTH : textContent.length };
}

export function recognise({ tag, index, textLength }: SavedElement, landmarks: Landmark[]): Element | undefined {
  const element = listWithTag(tag, landmarks).at(index);
  return textLength === ANY_LENGTH || element?.textContent.length === textLength ? element : undefined;
}

/** The same place with other keys, if each key has one. */
function translate<From, To>(place: Place<From>, convert: (key: From) => To | undefined): Place<To> | undefined {
  if ('key' in place) {
    const key = convert(place.key);
    return key && ({ ...place, key } satisfies Anchor<To>);
  }
  const [from, to] = [place.from, place.to].map(({ key: old, side }): Edge<To> | undefined => {
    const key = convert(old);
    return key && { key, side };
  });
  return from && to && { from, to, fraction: place.fraction };
}

function kindOf({ isPage, element }: Scroller): SavedPlace['kind'] {
  if (isPage) return 'page';
  return element.hasAttribute(ROLE_ATTRIBUTE) ? 'ours' : 'other';
}

/** What to save of a bookmark, if anything. */
export function describeBookmark(bookmark: Bookmark, landmarks: Landmark[]): SavedPlace | undefined {
  const { position, scroller, place: present } = bookmark;
  if (position === 0) return undefined;
  const place = present && translate(present, (element) => describe(element, landmarks));
  const saved = { place, position, kind: kindOf(scroller) };
  if (scroller.isPage || (place && 'from' in place)) return saved;
  const container = place && describe(scroller.element, landmarks);
  return container && { ...saved, container: { ...container, textLength: ANY_LENGTH } };
}

/** The saved place in the present page, if all that it names is there. */
export function recognisePlace(place: Place<SavedElement>, landmarks: Landmark[]): Place | undefined {
  return translate(place, (saved) => recognise(saved, landmarks));
}

function readVisits(): SavedVisit[] {
  try {
    const visits: unknown = JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? '[]');
    return Array.isArray(visits) ? (visits as SavedVisit[]) : [];
  } catch {
    return [];
  }
}

export function loadPlaces(name: string): SavedPlace[] {
  return readVisits().find((visit) => visit.name === name)?.places ?? [];
}

export function savePlaces(name: string, places: SavedPlace[]): void {
  const known = readVisits();
  const visits = known.filter((visit) => visit.name !== name);
  if (places.length > 0) visits.push({ name, places });
  else if (visits.length === known.length) return;
  try {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify(visits.slice(-MOST_VISITS)));
  } catch {
    // Storage is blocked or full. The browser's own memory of the position is then all that there is.
  }
}
