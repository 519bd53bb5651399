export { ParseError, parseScene } from './scene/parse.js';
export type { EventParams, Scene, SceneActor, SceneAsset, SceneChapter, SceneEvent, SceneMeta } from './scene/types.js';
