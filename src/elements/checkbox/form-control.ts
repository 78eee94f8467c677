import type { Cleanup } from '../../core/cleanup.js';
import { flag, text, writeAttribute } from '../../dom/attributes.js';
import { RovingElement } from '../base/roving-element.js';
import { Notes } from './notes.js';
import { CONTENT_CHANGED, USED, type Group } from './protocol.js';
import { joinRoot } from './root.js';

/** A form-associated element, with the validation API of a native control. */
export abstract class FormControlElement<Events = object> extends RovingElement<Events> {
  /** @internal */
  static formAssociated = true;

  static {
    // It decides how the notes can describe the element.
    this.attributeFormats = { ...this.attributeFormats, 'aria-describedby': null };
  }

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

  /**
   * Its children that name a slot.
   * @internal
   */
  protected slottedChildren: HTMLElement[] = [];

  /**
   * There once it has had such a child.
   * @internal
   */
  protected slottedNotes?: Notes;

  #leaveRoot?: Cleanup;
  #isUsed = false;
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

  override connectedCallback(): void {
    super.connectedCallback();
    this.#leaveRoot ??= joinRoot(this.getRootNode(), this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#leaveRoot?.();
    this.#leaveRoot = undefined;
  }

  /** @internal */
  [USED](): void {
    this.#isUsed = true;
    this.sync();
  }

  /** @internal */
  [CONTENT_CHANGED](): void {
    const before = this.slottedChildren;
    const now = this.firstElementChild ? ([...this.children] as HTMLElement[]).filter((child) => child.slot) : [];
    if (!before.length && !now.length) return;
    this.slottedChildren = now;
    this.slottedNotes ??= new Notes(this);
    this.slottedChanged?.(before);
    this.sync();
  }

  /** @internal */
  formResetCallback(): void {
    this.#isUsed = false;
    this.restoreDefault();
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
   * Forgets what users and scripts have checked.
   * @internal
   */
  protected abstract restoreDefault(): void;

  /** @internal */
  protected slottedChanged?(before: HTMLElement[]): void;

  /**
   * `message` is that of the constraint that it fails, if any. Gives whether the user is to see it as invalid.
   * @internal
   */
  protected validate(flags: ValidityStateFlags, message: string | false, anchor?: HTMLElement): boolean {
    const custom = this.#customMessage;
    const fault = ((this.isNativelyDisabled || !this.isDisabled) && (custom || message)) || '';
    if (fault || this.#isReportedInvalid) {
      this.internals.setValidity?.(fault ? { ...flags, customError: !!custom } : {}, fault, anchor);
    }
    this.#isReportedInvalid = !!fault;

    const shows = this.#isUsed && this.willValidate;
    this.setState('user-valid', shows && !fault);
    this.setState('user-invalid', shows && !!fault);
    if (this.slottedNotes) {
      // The notes may have put a node in the page, which must leave with the element.
      this.slottedNotes.update(this.isLive ? this.slottedChildren : [], shows ? fault : '');
      this.requestUpdate();
    }
    return shows && !!fault;
  }
}
