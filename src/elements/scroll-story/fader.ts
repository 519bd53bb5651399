/** Returns a function that fades a set of elements to one style, and those of the last set back to their own. */
export function createFader(faded: Keyframe): (elements: Element[], duration: number) => void {
  const fading = new Map<Element, Animation>();
  return (elements, duration) => {
    // Easing in keeps the outgoing picture solid while the incoming one, played in reverse, covers it.
    const fade = (element: Element, options: KeyframeAnimationOptions): Animation =>
      element.animate([faded], { duration, easing: 'ease-in', ...options });
    const wanted = new Set(elements);
    for (const [element, animation] of fading) {
      if (wanted.delete(element)) continue;
      // A fade that is cut short turns back from where it is.
      const delay = animation.playState === 'running' ? Number(animation.currentTime) - duration : 0;
      animation.cancel();
      fading.delete(element);
      fade(element, { direction: 'reverse', delay });
    }
    for (const element of wanted) {
      const animation = fade(element, { fill: 'forwards' });
      // Browsers drop a finished animation as soon as a later one covers it.
      animation.persist();
      fading.set(element, animation);
    }
  };
}
