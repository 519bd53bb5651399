import { Builder } from './builder.js';
import { findElement } from './find-element.js';
import { Preview } from './preview.js';
import { WarningList } from './warning-list.js';

async function start(): Promise<void> {
  const warnings = new WarningList(findElement('#warnings'));
  const preview = await Preview.open(findElement('#screen'), (message) => warnings.add(message));
  new Builder(preview, warnings).start();
}

void start();
