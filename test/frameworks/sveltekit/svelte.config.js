import adapter from '@sveltejs/adapter-static';

// The crawler would take a sequence's `src` for a link, but that is a pattern and names no file.
export default { kit: { adapter: adapter({ pages: 'dist' }), prerender: { crawl: false } } };
