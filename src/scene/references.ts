// A sprite or a throw can name something that is declared further down, so those names are checked last.
import { quote } from '../syntax/problems.js';
import type { Scene, SceneEvent } from './types.js';

interface Reference {
  kind: 'asset' | 'actor';
  name: string;
  line: number;
}

/** The names of what a `throw` throws and of whom it is thrown to. One that is not given is empty. */
export function namesInThrow({ params }: SceneEvent): { asset: string; target: string } {
  return { asset: params.asset ?? '', target: typeof params.to === 'string' ? params.to : '' };
}

function listReferences({ actors, events }: Scene): Reference[] {
  const references: Reference[] = [];
  for (const { type, args, line } of Object.values(actors)) {
    if (type !== 'sprite') continue;
    const [asset = ''] = args;
    references.push({ kind: 'asset', name: asset, line });
  }
  for (const event of events) {
    if (event.action !== 'throw') continue;
    const { asset, target } = namesInThrow(event);
    references.push({ kind: 'asset', name: asset, line: event.line });
    references.push({ kind: 'actor', name: target, line: event.line });
  }
  return references;
}

export function findBrokenReferences(scene: Scene): { line: number; problem: string }[] {
  const declared = { asset: scene.assets, actor: scene.actors };
  return listReferences(scene)
    .filter(({ kind, name }) => !(name in declared[kind]))
    .map(({ kind, name, line }) => ({ line, problem: `there is no ${kind} ${quote(name)}` }));
}
