// A worker's navigator names no vendor, so these read its user agent.

export function isChromium(): boolean {
  return navigator.userAgent.includes('Chrome/');
}

export function isFirefox(): boolean {
  return navigator.userAgent.includes('Firefox/');
}
