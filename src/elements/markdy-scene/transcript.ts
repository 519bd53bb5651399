import type { Scene } from '../../scene/types.js';

interface TimedText {
  time: number;
  text: string;
}

const MOST_LINES = 500;

/** A text or a caption is taken to appear with its first event. */
function writtenTexts({ actors, events }: Scene): TimedText[] {
  const firstTimes = new Map<string, number>();
  for (const { actor, time } of events) {
    if (!firstTimes.has(actor)) firstTimes.set(actor, time);
  }
  const texts: TimedText[] = [];
  for (const [name, { type, args }] of Object.entries(actors)) {
    const [text] = args;
    if ((type === 'text' || type === 'caption') && text) texts.push({ time: firstTimes.get(name) ?? 0, text });
  }
  return texts;
}

function spokenTexts({ events }: Scene): TimedText[] {
  return events
    .filter(({ action, params }) => action === 'say' && params.text)
    .map(({ time, actor, params }) => ({ time, text: `${actor}: ${params.text}` }));
}

/** What is written and said in a scene, in order. */
export function transcriptOf(scene: Scene): string[] {
  const lines = [...writtenTexts(scene), ...spokenTexts(scene)]
    .sort((first, second) => first.time - second.time)
    .map(({ text }) => text);
  if (lines.length <= MOST_LINES) return lines;
  return [...lines.slice(0, MOST_LINES), `and ${lines.length - MOST_LINES} more`];
}
