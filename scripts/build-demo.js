// Writes site/: the demo as a static folder. It needs dist/.
import { createHash } from 'node:crypto';
import { cpSync, existsSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { writeArt } from '../demo/art/index.js';
import { examples, stories } from '../demo/examples.js';
import { examplePage, galleryPage } from '../demo/pages.js';
import { writeBuilder } from './build-builder.js';
import { inProject, runNode } from './project.js';

const PEERS = ['lenis/dist/lenis.min.js', 'gsap/dist/gsap.min.js'];

/** Drawing takes some seconds, so the result is kept until the code that draws it changes. */
async function drawnArt() {
  const hash = createHash('sha256');
  for (const file of readdirSync(inProject('demo/art'))) hash.update(readFileSync(inProject('demo/art', file)));
  const folder = inProject('.cache', `art-${hash.digest('hex').slice(0, 12)}`);
  if (!existsSync(folder)) {
    console.log('Drawing the pictures...');
    await writeArt(`${folder}-unfinished`);
    renameSync(`${folder}-unfinished`, folder);
  }
  return folder;
}

function copyFiles(folder, names) {
  for (const file of readdirSync(inProject(folder)).filter((name) => names.test(name)))
    cpSync(inProject(folder, file), inProject('site', file), { recursive: true });
}

rmSync(inProject('site'), { recursive: true, force: true });
cpSync(await drawnArt(), inProject('site/art'), { recursive: true });
cpSync(inProject('demo/data'), inProject('site/data'), { recursive: true });
copyFiles('dist', /^scroll-story/);
copyFiles('demo', /\.(html|css)$|^copy-buttons\.js$/);
for (const peer of PEERS) cpSync(inProject('node_modules', peer), inProject('site', peer.split('/').at(-1)));
for (const example of examples) writeFileSync(inProject('site', example.file), examplePage(example));
copyFiles('demo/stories', /\.md$/);
for (const { file } of stories) runNode('dist/lib/cli/main.js', 'build', `site/${file.replace('.html', '.md')}`);
writeFileSync(inProject('site/gallery.html'), galleryPage());
writeBuilder();
