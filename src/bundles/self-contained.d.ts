// The build makes this module: see `selfContainedModules` in scripts/bundler-plugins.js.
declare module 'self-contained:frames/video/worker/serve-decoder.js' {
  export function unpack(): { serveDecoder: (port: MessagePort) => void };
}
