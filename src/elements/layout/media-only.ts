import { HostStyleController } from '../../controllers/host-style.js';
import { minWidthQuery } from '../../core/breakpoints.js';
import type { Breakpoints } from '../../core/config.js';
import { keyword } from '../../dom/attributes.js';
import { boxlessStyles } from './layout.styles.js';
import { RovingElement } from '../base/roving-element.js';

/** The app sizes that `<media-only>` can show at. */
export type MediaSize = 'phone' | 'tablet' | 'mobile' | 'desktop' | 'large-desktop';

/** Each size shows from one breakpoint, and until another. */
const RANGES: Record<MediaSize, { from?: keyof Breakpoints; until?: keyof Breakpoints }> = {
  phone: { until: 'tablet' },
  tablet: { from: 'tablet', until: 'desktop' },
  mobile: { until: 'desktop' },
  desktop: { from: 'desktop' },
  'large-desktop': { from: 'largeDesktop' },
};

function hidingRule(size: MediaSize): string {
  const { from, until } = RANGES[size];
  const outside = [from && `not ${minWidthQuery(from)}`, until && minWidthQuery(until)].filter(Boolean);
  return `@media ${outside.join()} { :host { display: none !important; } }`;
}

/**
 * Shows its content at one app size only. It has no box of its own.
 *
 * @tag media-only
 * @slot - The content. It stays in the DOM while it is hidden.
 */
export class MediaOnlyElement extends RovingElement {
  static override styles = boxlessStyles;

  /** Where it shows. `mobile` is a phone or a tablet, and `desktop` takes in large ones. By default, everywhere. */
  @keyword(Object.keys(RANGES)) declare size: MediaSize | undefined;

  constructor() {
    super();
    new HostStyleController(this, () => (this.size ? hidingRule(this.size) : ''));
  }
}
