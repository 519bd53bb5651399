let hasGraphicsCard: boolean | undefined;

/** Whether Chromium shows colours beyond sRGB. Without a graphics card it clips them in an `<img>`, on any screen. */
export function showsWideGamut(): boolean {
  if (!matchMedia('(color-gamut: p3)').matches) return false;
  hasGraphicsCard ??= findGraphicsCard();
  return hasGraphicsCard;
}

function findGraphicsCard(): boolean {
  const context = new OffscreenCanvas(1, 1).getContext('webgl');
  if (!context) return false;
  const names = context.getExtension('WEBGL_debug_renderer_info');
  const renderer = names && (context.getParameter(names.UNMASKED_RENDERER_WEBGL) as string);
  context.getExtension('WEBGL_lose_context')?.loseContext();
  return !/SwiftShader|Basic Render/.test(renderer ?? '');
}
