import { HostStyleController } from '../../controllers/host-style.js';
import { count, rulesByAppSize } from './grid-counts.js';
import { layoutGridStyles } from './layout.styles.js';
import { RovingElement } from '../base/roving-element.js';

/**
 * A grid of equal columns: 4 on a phone, 8 on a tablet and 12 on a desktop.
 *
 * @tag layout-grid
 * @slot - The cells. A child that is no `<grid-cell>` takes one column.
 * @cssprop [--roving-grid-gap=1rem] - The space between cells.
 */
export class LayoutGridElement extends RovingElement {
  static override styles = layoutGridStyles;

  /** A fixed number of columns, for every app size. */
  @count() declare columns: number | undefined;

  constructor() {
    super();
    new HostStyleController(this, () => {
      const { columns } = this;
      return rulesByAppSize('--_roving-columns', columns ?? 4, columns ?? 8, columns ?? 12);
    });
  }
}
