import { html, type TemplateResult } from 'lit';
import { RovingElement } from '../base/roving-element.js';

/** An element whose shadow root holds nothing but its children. */
export class SlotElement<Events = object> extends RovingElement<Events> {
  protected override render(): TemplateResult {
    return html`<slot></slot>`;
  }
}
