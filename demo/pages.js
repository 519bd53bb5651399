// The pages that are made from the examples: one for each, and the gallery of all.
import { editable, exhibits } from './examples.js';

const escape = (text) => text.replace(/[&<>"]/g, (letter) => `&#${letter.charCodeAt(0)};`);

const page = (title, head, body) => `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escape(title)}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="demo.css">
${head}
</head>
<body>
${body}
</body>
</html>
`;

export function examplePage({ title, summary, source }) {
  return page(
    title,
    '<script src="scroll-story.js"></script>',
    `<header class="intro"><a href="gallery.html" target="_top">All examples</a><h1>${escape(title)}</h1><p>${escape(summary)}</p></header>
<main>
${source}
</main>
<footer class="outro"><a href="gallery.html" target="_top">Back to the examples</a></footer>`,
  );
}

function entry(exhibit) {
  const { file, title, summary, source, html = source } = exhibit;
  const edit = `<a href="builder/index.html#example=${file.replace('.html', '')}">Change it in the builder</a>`;
  return `<article>
<h3><a href="${file}">${escape(title)}</a></h3>
<p>${escape(summary)} ${editable.includes(exhibit) ? edit : ''}</p>
<iframe src="${file}" title="${escape(title)}" loading="lazy"></iframe>
<div class="source"><button type="button" data-copy aria-label="Copy the source of ${escape(title)}">Copy</button><pre tabindex="0"><code>${escape(html)}</code></pre></div>
</article>`;
}

export function galleryPage() {
  const groups = [...new Set(exhibits.map(({ group }) => group))];
  const id = (group) => group.toLowerCase().replaceAll(' ', '-');
  return page(
    'Examples',
    '<link rel="stylesheet" href="gallery.css">\n<script src="copy-buttons.js" defer></script>',
    `<header class="intro"><a href="index.html">A year in the valley</a><h1>Examples</h1>
<p>Scroll inside a preview to play it. Copy its HTML, or change it first in the <a href="builder/index.html">builder</a>.</p>
<nav aria-label="Groups">${groups.map((group) => `<a href="#${id(group)}">${group}</a>`).join(' ')}</nav></header>
<main>
${groups
  .map(
    (name) =>
      `<h2 id="${id(name)}">${name}</h2>\n${exhibits
        .filter(({ group }) => group === name)
        .map(entry)
        .join('\n')}`,
  )
  .join('\n')}
</main>`,
  );
}
