import { HostStyleController } from '../../controllers/host-style.js';
import { count, rulesByAppSize } from './grid-counts.js';
import { gridCellStyles } from './layout.styles.js';
import { RovingElement } from '../base/roving-element.js';

/**
 * A cell of a `<layout-grid>`. One that spans more columns than the grid has takes a full row.
 *
 * @tag grid-cell
 * @slot - The content.
 */
export class GridCellElement extends RovingElement {
  static override styles = gridCellStyles;

  /** How many columns it takes. */
  @count(1) declare span: number;

  /** How many columns it takes on a phone, instead of `span`. */
  @count() declare spanPhone: number | undefined;

  /** How many columns it takes on a tablet, instead of `span`. */
  @count() declare spanTablet: number | undefined;

  /** How many columns it takes on a desktop, instead of `span`. */
  @count() declare spanDesktop: number | undefined;

  constructor() {
    super();
    new HostStyleController(this, () => {
      const { span, spanPhone = span, spanTablet = span, spanDesktop = span } = this;
      return rulesByAppSize('--_roving-span', spanPhone, spanTablet, spanDesktop);
    });
  }
}
