import { css, type CSSResultGroup } from 'lit';
import {
  SHEET_MODES,
  SHEET_POSITIONS,
  SHEET_SIZES,
  settingsListeners,
  type SheetMode,
  type SheetPosition,
  type SheetSize,
} from '../../../core/config.js';
import { keyword } from '../../../dom/attributes.js';
import { closest, parentOf } from '../../../dom/flat-tree.js';
import { RovingElement } from '../../base/roving-element.js';
import { baseStyles } from '../../base/theme.js';
import { provideDefaults, sheetDefault, type SheetSetting } from './defaults.js';
import { sheetClass } from './loader.js';

const inherited = (name: SheetSetting) => (element: Element) => sheetDefault(element, name) as never;

const defaultsAround = (element: Element): MenuDefaultsElement | undefined =>
  closest(parentOf(element), (ancestor) => ancestor instanceof MenuDefaultsElement);

/**
 * Sets the sheet attributes for the menus inside it that have none of their own. It makes no box.
 *
 * @tag menu-defaults
 * @slot - The menus, with anything around them.
 */
export class MenuDefaultsElement extends RovingElement {
  static override styles: CSSResultGroup = [
    baseStyles,
    css`
      :host {
        display: contents;
      }
    `,
  ];

  /**
   * When its menus show as sheets. Without it, an outer `<menu-defaults>` or `configure` decides.
   * @default 'never'
   */
  @keyword(SHEET_MODES, inherited('sheet')) declare sheet: SheetMode;

  /**
   * The edge that their sheets slide from. It is inherited as `sheet` is.
   * @default 'bottom'
   */
  @keyword(SHEET_POSITIONS, inherited('sheetPosition')) declare sheetPosition: SheetPosition;

  /**
   * How much of the screen their sheets cover. It is inherited too.
   * @default 'touch'
   */
  @keyword(SHEET_SIZES, inherited('sheetSize')) declare sheetSize: SheetSize;

  constructor() {
    super();
    provideDefaults(defaultsAround);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#prefetchSheet();
  }

  /** @internal */
  protected override attributeChanged(): void {
    if (!this.isLive) return;
    this.#prefetchSheet();
    // Open sheets follow it as they follow `configure`.
    settingsListeners.forEach((listener) => listener());
  }

  /** Its menus may have connected before it had a say. */
  #prefetchSheet(): void {
    if (this.sheet !== 'never') sheetClass();
  }
}
