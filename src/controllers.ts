export type { ControllerHost } from './controllers/host.js';
export { HoverModeController, type HoverModeOptions } from './controllers/hover-mode.js';
export type { ItemModel } from './controllers/item-model.js';
export { PositionController, type Anchor, type PositionChange, type PositionOptions } from './controllers/position.js';
export { RovingFocusController, type RovingFocusOptions } from './controllers/roving-focus.js';
export { TriStateController, type TriStateOptions } from './controllers/tri-state.js';
export type { Checkable, CheckChange, CheckState } from './core/check-state.js';
export { computeFixedPosition, type FixedPosition, type FixedPositionOptions } from './core/fixed-position.js';
export { AppSizeController, watchAppSize, type AppSize } from './controllers/app-size.js';
export {
  TransitionController,
  type TransitionClassNames,
  type TransitionOptions,
  type TransitionStage,
  type TransitionTimeout,
} from './controllers/transition.js';
export { caseInsensitiveSearch, type SearchOptions } from './core/search.js';
export { addLocale } from './dom/add-locale.js';
export { configure } from './dom/configure.js';
export { watchResize, type WatchResizeOptions } from './dom/watch-resize.js';
