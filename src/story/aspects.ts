// How an action turns a class, visibility or playback on or off.
import { combineChanges, makeChange, type Change } from '../engine/changes.js';
import { important } from '../engine/undo-note.js';
import type { Aspect } from '../syntax/actions.js';
import type { Report } from '../syntax/problems.js';
import { applyPlayback } from './playback.js';

export function applyVisibility(target: Element, isOn: boolean): Change {
  const changes = [makeChange(target, 'hidden', isOn ? null : (target.getAttribute('hidden') ?? ''))];
  // The author may have hidden it with CSS, and a style sheet or SVG may ignore the attribute.
  const isShowing = getComputedStyle(target).display !== 'none';
  if (isShowing !== isOn) changes.push(makeChange(target, 'display', important(isOn ? 'revert' : 'none')));
  return combineChanges(changes);
}

export function applyAspect(target: Element, aspect: Aspect, isOn: boolean, report: Report): Change {
  switch (aspect.kind) {
    case 'class':
      return makeChange(target, `.${aspect.name}`, isOn ? '' : null);
    case 'visibility':
      return applyVisibility(target, isOn);
    case 'playback':
      return applyPlayback(target, isOn, report);
  }
}
