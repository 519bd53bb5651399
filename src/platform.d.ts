// Parts of the platform that TypeScript's DOM library does not describe yet.

interface Window {
  ScrollTimeline?: new (options: { source: Element; axis: 'x' | 'y' }) => AnimationTimeline;
  navigation?: { currentEntry: { key: string } | null };
}

interface KeyframeAnimationOptions {
  rangeStart?: string;
  rangeEnd?: string;
}

interface Navigator {
  connection?: { saveData?: boolean };
}

interface VideoFrame {
  readonly rotation?: number;
  readonly flip?: boolean;
}
