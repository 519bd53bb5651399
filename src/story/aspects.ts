// How an action turns a class, visibility or playback on or off.
import { forceStyle } from '../engine/overrides.js';
import type { Task } from '../engine/tasks.js';
import type { Aspect } from '../syntax/actions.js';
import type { Report } from '../syntax/problems.js';
import { removeAttributeIfEmpty, updateAttribute } from '../utilities/dom.js';

function toggleClass(target: Element, name: string, isOn: boolean): void {
  target.classList.toggle(name, isOn);
  removeAttributeIfEmpty(target, 'class');
}

function applyClass(target: Element, name: string, isOn: boolean): Task {
  const wasOn = target.classList.contains(name);
  toggleClass(target, name, isOn);
  return () => toggleClass(target, name, wasOn);
}

function applyVisibility(target: Element, isOn: boolean): Task {
  const ownHidden = target.getAttribute('hidden');
  target.toggleAttribute('hidden', !isOn);
  // The author may have hidden it with CSS, and a style sheet or SVG may ignore the attribute.
  const isShowing = getComputedStyle(target).display !== 'none';
  const restoreStyle = isShowing === isOn ? undefined : forceStyle(target, 'display', isOn ? 'revert' : 'none');
  return () => {
    restoreStyle?.();
    updateAttribute(target, 'hidden', ownHidden);
  };
}

async function togglePlayback(media: HTMLMediaElement, isOn: boolean, report: Report): Promise<void> {
  try {
    if (isOn) await media.play();
    else media.pause();
  } catch (error) {
    const { name, message } = error as Error;
    // An abort only means that the step was left first.
    if (name === 'AbortError') return;
    report(`<${media.localName}> would not play (${message}). Without a click, only muted video does`);
  }
}

function applyPlayback(media: HTMLMediaElement, isOn: boolean, report: Report): Task {
  const wasOn = media.paused === false;
  void togglePlayback(media, isOn, report);
  return () => void togglePlayback(media, wasOn, report);
}

/** Makes a change, and returns what restores the author's own state. */
export function applyAspect(target: Element, aspect: Aspect, isOn: boolean, report: Report): Task {
  switch (aspect.kind) {
    case 'class':
      return applyClass(target, aspect.name, isOn);
    case 'visibility':
      return applyVisibility(target, isOn);
    case 'playback':
      return applyPlayback(target as HTMLMediaElement, isOn, report);
  }
}
