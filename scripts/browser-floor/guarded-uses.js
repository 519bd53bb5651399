// Features that an oldest browser lacks, and where and why it is safe to use them. A name covers the features under
// it, and a file is any part of a path in src/. An empty path means everywhere.

const uses = (file, reason, ...features) => features.map((feature) => ({ feature, file, reason }));

export const GUARDED_USES = [
  // The code asks whether the feature is there.
  uses('motion/', 'Layers are seeked where it is missing', 'api.ScrollTimeline'),
  uses('frames/', 'Only after isScalableJpeg or isChromium', 'api.ImageDecoder', 'api.VideoFrame'),
  uses('frames/video/', 'The video is seeked where it is missing', 'api.VideoDecoder'),
  uses(
    'frames/seeking/video-element.ts',
    'An optional call, with a timeout',
    'api.HTMLVideoElement.requestVideoFrameCallback',
    'api.HTMLVideoElement.cancelVideoFrameCallback',
  ),
  uses('frames/seeking/video-element.ts', 'Setting it does no harm', 'api.HTMLVideoElement.playsInline'),
  uses('frames/video/', 'Setting it does no harm', 'api.OffscreenCanvasRenderingContext2D.imageSmoothingQuality'),
  uses('frames/upright.ts', 'Only after isChromium', 'api.VideoColorSpace'),
  uses('elements/frame-sequence/', 'An optional read', 'api.Navigator.connection'),
  uses('kit/mistakes/markup-checker.ts', 'A timer stands in', 'api.Window.requestIdleCallback'),
  uses(
    'elements/scroll-text/highlights.ts',
    'Only after supportsHighlights',
    'api.Highlight',
    'api.CSS.highlights_static',
    'css.selectors.highlight',
  ),
  uses('elements/scroll-story/', 'An @supports rule has the fallback', 'css.types.color.lch.relative_syntax'),
  uses('story/print-styles.ts', 'An @supports rule has it', 'css.types.color.lch.relative_syntax'),
  uses('elements/markdy-scene/styles.ts', 'Black comes first', 'css.types.color.lch.relative_syntax'),
  uses('elements/scroll-chart/styles.ts', 'Black comes first', 'css.types.color.lch.relative_syntax'),
  uses('engine/place/', 'The address stands in for its keys', 'api.Window.navigation'),
  uses('engine/zoom.ts', 'Only after hasStandardZoom', 'api.Element.currentCSSZoom'),

  // It is there, with a fault that does not touch us.
  uses('utilities/requests.ts', "The abort's error name is never read", 'api.AbortSignal.timeout_static'),
  uses('utilities/svg.ts', 'The font is never read back', 'api.OffscreenCanvasRenderingContext2D.font'),

  // A browser that drops the rule loses nothing that a reader needs.
  uses('', 'Safari has no forced colours, and Firefox adjusts the colour itself', 'css.properties.forced-color-adjust'),
  uses('', 'A browser without it does not anchor the scroll position', 'css.properties.overflow-anchor'),
  uses('elements/frame-sequence/', 'A caption may then start a new sheet', 'css.properties.break-before.avoid'),
  uses('placeholder.css', 'A scrollbar then shows until the script arrives', 'css.properties.scrollbar-width'),
  uses(
    'placeholder.css',
    'docs/readers.md gives Chrome 120',
    'css.at-rules.media.scripting',
    'css.selectors.nesting',
    'css.properties.float.inline-start',
    'css.properties.clear.inline-start',
  ),
  uses(
    'markdown/theme.ts',
    'Finer type and printing, with a plain result elsewhere',
    'css.at-rules.page',
    'css.properties.break-after.avoid',
    'css.properties.font-family.ui-monospace',
    'css.properties.orphans',
    'css.properties.scrollbar-width',
    'css.properties.text-wrap.balance',
    'css.properties.text-wrap.pretty',
    'css.properties.widows',
  ),
].flat();
