import type { TransitionStage } from '../../controllers/transition.js';

/** A transition has reached a stage. It does not bubble. */
export class StageChangeEvent extends Event {
  /** The stage that it has reached. */
  readonly stage: TransitionStage;
  /** Whether this is the first showing, which `appear` animates. */
  readonly appearing: boolean;

  constructor(stage: TransitionStage, appearing: boolean) {
    super('stage-change');
    this.stage = stage;
    this.appearing = appearing;
  }
}
