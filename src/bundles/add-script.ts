/** Adds a classic script to the page. It rejects if the script cannot be loaded. */
export function addScript(src: string, nonce = ''): Promise<void> {
  return new Promise((resolve, reject) => {
    const script = Object.assign(document.createElement('script'), { nonce, src });
    script.onload = () => resolve();
    script.onerror = () => reject(Error(`cannot load ${src}`));
    document.head.append(script);
  });
}
