import { flag, text, writeAttribute } from '../../dom/attributes.js';
import { RovingElement } from '../base/roving-element.js';
import type { Group } from './protocol.js';

/** A form-associated element, with the validation API of a native control. */
export abstract class FormControlElement<Events = object> extends RovingElement<Events> {
  /** @internal */
  static formAssociated = true;

  /** The name that values are submitted under. */
  @text() declare name: string;

  /** Takes it out of the tab order and out of the form's data. */
  @flag declare disabled: boolean;

  /** The form is invalid until it is checked or, for a group, until one of its members is. */
  @flag declare required: boolean;

  /**
   * The groups that it is in, nearest first.
   * @internal
   */
  protected groups: Group[] = [];

  #customMessage = '';
  #isReportedInvalid = false;
  #isFormDisabled = false;

  /**
   * The form that it belongs to. Assigning an id sets the attribute.
   * @attr form
   */
  get form(): HTMLFormElement | null {
    return this.internals.form ?? null;
  }

  set form(id: string | HTMLFormElement | null | undefined) {
    if (typeof id !== 'object' || !id) writeAttribute(this, 'form', id);
  }

  /** The `<label>`s that name it. */
  get labels(): NodeList {
    return this.internals.labels!;
  }

  /** Which constraints it fails. */
  get validity(): ValidityState {
    return this.internals.validity!;
  }

  /** What the browser says when it is invalid. */
  get validationMessage(): string {
    // `configure` may have changed the words.
    this.sync();
    return (this.willValidate && this.internals.validationMessage) || '';
  }

  /** Whether the form validates it. */
  get willValidate(): boolean {
    return !!this.internals.willValidate && !this.isDisabled;
  }

  /**
   * Whether it is disabled, by its own attribute or from outside.
   * @internal
   */
  get isDisabled(): boolean {
    return this.isNativelyDisabled || this.groups.some((group) => group.disabled);
  }

  /**
   * Whether the browser knows that it is disabled. It knows nothing of groups.
   * @internal
   */
  protected get isNativelyDisabled(): boolean {
    return this.disabled || this.#isFormDisabled;
  }

  /** Whether it is valid. If not, it fires `invalid`. */
  checkValidity(): boolean {
    return this.internals.checkValidity?.() ?? true;
  }

  /** As `checkValidity`, and shows the browser's message too. */
  reportValidity(): boolean {
    return this.internals.reportValidity?.() ?? true;
  }

  /** Makes it invalid with your message, until that is set to the empty string. */
  setCustomValidity(message: string): void {
    this.#customMessage = String(message);
    this.sync();
  }

  /** @internal */
  formDisabledCallback(disabled: boolean): void {
    this.#isFormDisabled = disabled;
    this.sync();
  }

  /**
   * Brings ARIA and the form up to date with the element's state.
   * @internal
   */
  abstract sync(): void;

  /**
   * `missing` is the message for a required value that is not there.
   * @internal
   */
  protected validate(missing: string | false, anchor?: HTMLElement): void {
    const custom = this.#customMessage;
    const isInvalid = !!(missing || custom) && (this.isNativelyDisabled || !this.isDisabled);
    if (!isInvalid && !this.#isReportedInvalid) return;
    this.#isReportedInvalid = isInvalid;
    const flags = isInvalid ? { valueMissing: !!missing, customError: !!custom } : {};
    this.internals.setValidity?.(flags, custom || missing || '', anchor);
  }
}
