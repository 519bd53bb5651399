// The text box holds the truth. The controls, the preview and the address follow it, and the controls write back to it.
import { create } from '../../src/engine/dom.js';
import { readAddress, writeAddress } from './address.js';
import { examples, scripts } from './catalogue.js';
import { buildControls } from './controls.js';
import { clean, findSlips, parse, withScripts } from './markup.js';
import { openPreview, type Preview, type Width } from './preview.js';

const TYPING_PAUSE_MS = 300;

const byId = <T extends HTMLElement>(id: string): T => document.getElementById(id) as T;
const [picker, box] = [byId<HTMLSelectElement>('example'), byId<HTMLTextAreaElement>('html')];
const [controls, warnings, widths] = [byId('controls'), byId('warnings'), byId('widths')];
let markup = parse('');
let preview: Preview;
let pause: number | undefined;

const chosenWidth = (): Width => widths.querySelector<HTMLInputElement>(':checked')!.value as Width;

function warn(message: string): void {
  if (![...warnings.children].some(({ textContent }) => textContent === message))
    warnings.append(create('li', {}, message));
}

function save(): void {
  const fits = writeAddress({ html: box.value, example: picker.value, width: chosenWidth() });
  if (!fits) warn('This is too long for the address to keep, so copy it before you leave');
}

function play(fromTop = false): void {
  const { html, removed } = clean(box.value);
  const needed = scripts.filter((name) => box.value.includes(name));
  clearTimeout(pause);
  warnings.replaceChildren();
  findSlips(markup.content).forEach(warn);
  if (removed.length) warn(`The preview leaves out ${removed.join(', ')}`);
  preview.show(html, fromTop);
  byId('scripts').replaceChildren(
    ...(needed.length ? needed : ['scroll-story.all.js']).map((name) =>
      create('a', { href: `../${name}`, download: '' }, name),
    ),
  );
  save();
}

function playSoon(): void {
  picker.value = '';
  clearTimeout(pause);
  pause = window.setTimeout(play, TYPING_PAUSE_MS);
}

function writeBox(): void {
  box.value = markup.innerHTML;
  playSoon();
}

function showControls(opened?: Element): void {
  const rebuild = (next?: Element): void => {
    writeBox();
    showControls(next);
    controls.querySelector<HTMLElement>('[open] > summary')?.focus();
  };
  controls.replaceChildren(...buildControls(markup.content, rebuild, opened));
}

function readBox(): void {
  markup = parse(box.value);
  showControls();
}

function load(html: string): void {
  box.value = html;
  readBox();
  play(true);
}

function loadExample(name?: string): void {
  const example = examples.find((each) => each.name === name) ?? examples[0];
  picker.value = example.name;
  load(example.html);
}

function loadAddress(): void {
  const { html, example, width } = readAddress();
  widths.querySelector<HTMLInputElement>(`[value=${width}]`)!.checked = true;
  preview.setWidth(width);
  if (html === undefined) return loadExample(example);
  // Anyone can write a link, and what is in the box will be pasted into a site.
  const cleaned = clean(html);
  picker.value = '';
  load(withScripts(cleaned));
  if (cleaned.removed.length) warn(`A link cannot carry code, so this was taken out: ${cleaned.removed.join(', ')}`);
}

async function start(): Promise<void> {
  for (const label of new Set(examples.map(({ group }) => group))) {
    const options = examples.filter(({ group }) => group === label).map(({ title, name }) => new Option(title, name));
    picker.append(create('optgroup', { label }, ...options));
  }
  preview = await openPreview(byId('screen'), warn);
  picker.addEventListener('change', () => {
    // Back then returns to the work that this replaces.
    history.pushState(null, '');
    loadExample(picker.value);
  });
  controls.addEventListener('input', writeBox);
  box.addEventListener('input', () => (readBox(), playSoon()));
  widths.addEventListener('change', () => (preview.setWidth(chosenWidth()), save()));
  addEventListener('hashchange', loadAddress);
  loadAddress();
}

void start();
