export { AppSizeController, watchAppSize, type AppSize } from './controllers/app-size.js';
export {
  TransitionController,
  type TransitionClassNames,
  type TransitionOptions,
  type TransitionStage,
  type TransitionTimeout,
} from './controllers/transition.js';
export { caseInsensitiveSearch, type SearchOptions } from './core/search.js';
export { configure } from './dom/configure.js';
export { watchResize, type WatchResizeOptions } from './dom/watch-resize.js';
