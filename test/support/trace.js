/** Scrolls with the real wheel under Chromium's tracing, and counts what the trace shows. */
export async function traceScrolling(browser, page) {
  await browser.startTracing(page, { categories: ['devtools.timeline', 'blink.animations'] });
  await page.mouse.move(200, 200);
  for (let notch = 0; notch < 40; notch++) {
    await page.mouse.wheel(0, 60);
    await page.waitForTimeout(20);
  }
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const named = (...names) => traceEvents.filter(({ name }) => names.includes(name));
  const scripts = named('FireAnimationFrame', 'EventDispatch', 'TimerFire', 'FunctionCall');
  const isInScript = (layout) =>
    scripts.some(({ tid, ts, dur }) => tid === layout.tid && ts <= layout.ts && layout.ts < ts + dur);
  const animations = named('Animation');
  return {
    animations: animations.filter(({ ph }) => ph === 'b').length,
    notComposited: animations.filter(({ args }) => args.data?.compositeFailed).length,
    forcedLayouts: named('Layout').filter(isInScript).length,
  };
}
