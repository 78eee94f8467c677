// Compiled against the installed declarations, as a strict user's code would be.
import { LitElement } from 'lit';
import { caseInsensitiveSearch, configure } from 'roving-elements';
import { AriaCheckboxElement } from 'roving-elements/classes.js';
import { AppSizeController } from 'roving-elements/controllers.js';

configure({ hoverDelay: 500 });

const checkbox: HTMLElement & AriaCheckboxElement = document.createElement('aria-checkbox');
checkbox.checked = true;
// @ts-expect-error: it is a boolean.
checkbox.checked = 'yes';

const popover = document.createElement('fixed-popover');
popover.placement = 'below inner-start';
// @ts-expect-error: there is no such trigger.
popover.trigger = 'shake';
popover.addEventListener('close', (event) => event.reason === 'escape');
document.createElement('menu-button').addEventListener('choose', (event) => event.item.focus());

export const values: readonly string[] = document.createElement('checkbox-group').value;
export const matches: readonly string[] = caseInsensitiveSearch({ list: ['Apple'], query: 'a' });

export class OwnCheckbox extends AriaCheckboxElement {}

export class OwnElement extends LitElement {
  size = new AppSizeController(this);
}
