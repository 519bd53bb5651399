// Builds the scripts and the demo, and serves the demo on loopback.
import { inProject, runNode } from './project.js';
import { listen, serveFolder } from './static-server.js';

runNode('scripts/build.js');
runNode('scripts/build-demo.js');
const handler = serveFolder(inProject('site'));
const { origin } = await listen(handler, Number(process.env.PORT ?? 8000)).catch(() => listen(handler));
console.log(`The demo is at ${origin}/`);
