export function isChromium(): boolean {
  return /Google/.test(navigator.vendor);
}
