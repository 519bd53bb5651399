// Builds the scripts and the demo, and serves the demo on loopback.
import { inProject, runNode } from './project.js';

runNode('scripts/build.js');
runNode('scripts/build-demo.js');
// The server uses a part of what has just been built.
const { listen, serveFolder } = await import('./static-server.js');
const handler = serveFolder(inProject('site'));
const { origin } = await listen(handler, Number(process.env.PORT ?? 8000)).catch(() => listen(handler));
console.log(`The demo is at ${origin}/`);
