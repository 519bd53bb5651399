/** A CSS length of so many of the script's pixels. The styles set `--_u` to the size of one on screen. */
export function sceneLength(pixels: number): string {
  return `calc(var(--_u)*${pixels.toFixed(2)})`;
}

export function moveTo({ style }: HTMLElement, x: number, y: number): void {
  style.left = sceneLength(x);
  style.top = sceneLength(y);
}

export function resizeTo({ style }: HTMLElement, width: number, height: number): void {
  style.width = sceneLength(width);
  style.height = sceneLength(height);
}
