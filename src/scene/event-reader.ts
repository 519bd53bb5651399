import { MAX_SCENE_EVENTS } from '../syntax/limits.js';
import { fail, quote, suggestion } from '../syntax/problems.js';
import type { Span } from '../utilities/span.js';
import { namesToSuggest, type ScriptContext, type Template } from './context.js';
import { readEventLine, type EventLine } from './event-line.js';
import { durationOf } from './event-timing.js';
import { unquote, type Argument } from './lexer.js';
import { ACTOR_ACTIONS, CAMERA_ACTIONS, FIGURE_ACTIONS, readParameters } from './parameters.js';
import type { EventParams } from './types.js';
import { readCount } from './values.js';
import type { Variables } from './variables.js';

/** Where an event comes from. */
interface Origin {
  line: number;
  /** The names of the seqs that are being played to reach it, outermost first. */
  seqs: string[];
}

const DEEPEST_NESTING = 50;

/** A seq can be empty, so the limit on events alone would not stop plays from multiplying. */
const MOST_PLAYED_LINES = 3 * MAX_SCENE_EVENTS;
const TOO_MANY_EVENTS = 'this is over the limit of 100,000 events';

/** In a seq, this stands for the actor who plays it. */
const PLAYING_ACTOR = '$';

function roundToMillisecond(seconds: number): number {
  return Math.round(seconds * 1000) / 1000;
}

/** Reads the arguments of `play(name, ...)`. The first that has no name of its own is the name of the seq. */
function splitPlayArguments(args: Argument[]): { name: string; positional: string[] } {
  const [name = '', ...positional] = args.filter((argument) => !argument.name).map(({ value }) => value);
  return { name, positional };
}

function bindArguments({ parameters }: Template, args: Argument[], positional: string[]): Variables {
  const values = new Map<string, string>();
  for (const { name, value } of args) {
    if (name) values.set(name, value);
  }
  positional.slice(0, parameters.length).forEach((value, index) => values.set(parameters[index], value));
  return values;
}

/** `repeat` repeats the whole seq, unless the seq has a parameter of that name. */
function countRepeats({ parameters }: Template, values: Variables): number {
  const repeat = values.get('repeat');
  return repeat === undefined || parameters.includes('repeat') ? 1 : readCount(repeat);
}

/** Adds event lines to a scene, giving each its time and replacing each `play` with the events of its seq. */
export class EventReader {
  readonly #context: ScriptContext;
  #playedLines = 0;
  /** When the event line before this one ends. A relative time counts from there. */
  #previousEnd = 0;

  constructor(context: ScriptContext) {
    this.#context = context;
  }

  /** Returns the times at which the line's events start and end. */
  read(text: string, line: number): Span {
    const event = readEventLine(text);
    const countedFrom = event.isRelative ? this.#previousEnd : 0;
    const start = roundToMillisecond(countedFrom + event.seconds);
    const end = this.#add(event, start, { line, seqs: [] });
    this.#previousEnd = end;
    return { start, end };
  }

  /** Returns the time at which the event ends. */
  #add(written: EventLine, time: number, origin: Origin): number {
    const { actor, action } = written;
    this.#checkActor(actor);
    if (action === 'play') return this.#play(written, time, origin);

    const { events } = this.#context.scene;
    const event = { time, actor, action, params: this.#readParams(written), line: origin.line };
    events.push(event);
    if (events.length > MAX_SCENE_EVENTS) fail(TOO_MANY_EVENTS);
    return roundToMillisecond(time + durationOf(event));
  }

  #checkActor(name: string): void {
    const { actors } = this.#context.scene;
    if (name in actors || name === 'camera') return;
    fail(`there is no actor ${quote(name)} above this line${suggestion(name, namesToSuggest(Object.keys(actors)))}`);
  }

  #readParams({ actor, action, args }: EventLine): EventParams {
    const { scene, report } = this.#context;
    const type = actor in scene.actors ? scene.actors[actor].type : 'camera';
    const actions = type === 'camera' ? CAMERA_ACTIONS : ACTOR_ACTIONS;
    if (!Object.hasOwn(actions, action)) {
      report(`there is no action ${quote(action)}${suggestion(action, Object.keys(actions))}`);
      return {};
    }
    if (type !== 'figure' && action in FIGURE_ACTIONS) report(`only a figure can ${action}, and ${actor} is a ${type}`);
    return readParameters(actions[action], args, scene.meta, report);
  }

  /** Adds the events of a seq, and returns the time at which the last of them ends. */
  #play({ actor, args }: EventLine, time: number, origin: Origin): number {
    const { name, positional } = splitPlayArguments(args);
    const seq = this.#findSeq(name, origin);
    const values = bindArguments(seq, args, positional);
    const repeats = countRepeats(seq, values);
    const events = seq.lines.map((line) => this.#readSeqLine(line, values, actor));
    const insideSeq = { line: origin.line, seqs: [...origin.seqs, name] };

    let end = time;
    for (let repeat = 0; repeat < repeats; repeat++) {
      this.#playedLines += 1 + events.length;
      if (this.#playedLines > MOST_PLAYED_LINES) fail(TOO_MANY_EVENTS);
      const start = end;
      for (const event of events) {
        const eventEnd = this.#add(event, roundToMillisecond(start + event.seconds), insideSeq);
        end = Math.max(end, eventEnd);
      }
    }
    return end;
  }

  #findSeq(name: string, origin: Origin): Template {
    const { seqs } = this.#context;
    const seq = seqs.get(unquote(name));
    if (!seq) fail(`there is no seq ${quote(name)}${suggestion(name, namesToSuggest(seqs.keys()))}`);
    if (origin.seqs.includes(name)) fail(`the seq ${quote(name)} plays itself`);
    if (origin.seqs.length === DEEPEST_NESTING) fail(`seqs are nested more than ${DEEPEST_NESTING} deep`);
    return seq;
  }

  #readSeqLine(line: string, values: Variables, playingActor: string): EventLine {
    const event = readEventLine(this.#context.expander.expandArguments(line, values));
    return event.actor === PLAYING_ACTOR ? { ...event, actor: playingActor } : event;
  }
}
