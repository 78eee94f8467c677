import { html, type CSSResultGroup } from 'lit';
import { changeChecks } from '../../core/check-state.js';
import { combine, type Cleanup } from '../../core/cleanup.js';
import { flag, flagNamed, text, writeAttribute } from '../../dom/attributes.js';
import { claim, isOurs, lend, lendSwitch, MORPHED } from '../../dom/claims.js';
import { fireInputAndChange, listen } from '../../dom/events.js';
import { IdReference } from '../../dom/id-reference.js';
import { nameByLabels } from '../../dom/label-names.js';
import { windowOf } from '../../dom/realm.js';
import { whenDefined } from '../../dom/registry.js';
import { stringsFor } from '../../dom/strings.js';
import { warn } from '../../dom/warn.js';
import { CheckMembership } from '../base/check-membership.js';
import { declareFor, type ForAttribute } from '../base/for-attribute.js';
import { activate, clickByScript, type Activation } from './activation.js';
import { groupsAround, matches } from './ancestors.js';
import { checkboxStyles } from './aria-checkbox.styles.js';
import { handleCheckboxKey, KEY_EVENTS } from './checkbox-keys.js';
import { FormControlElement } from './form-control.js';
import { GROUP, isGroup, REGROUP, type Member } from './protocol.js';
import { shared } from './shared.js';

/** As in a `<label>`, a click on one of these is its own. */
const INTERACTIVE = 'a[href],button,input,select,textarea,summary,[popover]';

// Orca calls a named custom element with no text and no child an image. Any ARIA makes the box such a child.
const TEMPLATE = html`<span part="box" aria-live="off"></span><slot part="label"></slot>`;

/** Turbo's Back button shows a clone of the page, and this carries a box's state into that. */
const SAVED = 'data-roving-checked';

export interface AriaCheckboxElement extends ForAttribute {}

/**
 * A checkbox that scripts, forms and keyboards cannot tell from a native one, and that can stand for a whole group.
 *
 * @tag aria-checkbox
 * @prop for - With `select-all`: the id of its group, if it is not inside it.
 * @slot - The label.
 * @csspart box - The box. Its `color` is that of the check mark.
 * @csspart label - The label.
 * @cssprop [--roving-checkbox-size=1.125em] - The width and height of the box.
 * @cssstate checked - It is checked.
 * @cssstate indeterminate - It is mixed.
 * @cssstate disabled - It is disabled: by itself, its fieldset or its group.
 * @fires {Event} input - The user has changed it.
 * @fires {Event} change - The user has changed it. Follows `input`.
 */
export class AriaCheckboxElement extends FormControlElement {
  static override styles: CSSResultGroup = checkboxStyles;

  static {
    declareFor(this);
    // The first two decide which labels name it.
    this.attributeFormats = { ...this.attributeFormats, id: null, 'aria-label': null, [SAVED]: null };
  }

  static readonly #joinWindow = shared((view: Window, boxes: Set<AriaCheckboxElement>) =>
    combine(
      listen(view, 'click', AriaCheckboxElement.#onClick, true),
      listen(view, 'turbo:before-cache', () => boxes.forEach((box) => lend(box, SAVED, box.#state)), true),
    ),
  );

  /** What is submitted when it is checked. */
  @text('on') declare value: string;

  /**
   * The state that it starts in, and that a reset returns to.
   * @attr checked
   */
  @flagNamed('checked') declare defaultChecked: boolean;

  /** Shows it as mixed, until the user toggles it. */
  @flag declare indeterminate: boolean;

  /**
   * The user cannot change it, but it takes focus and is submitted.
   * @attr readonly
   */
  @flagNamed('readonly') declare readOnly: boolean;

  /** Makes it the parent of its group: it shows and sets what the members hold, and submits nothing. */
  @flag declare selectAll: boolean;

  /** With `select-all`: a click on none goes back to the earlier mix. */
  @flag declare restoreMixed: boolean;

  /** `undefined` until a user or a script sets it. Starting it at `false` would stop the `checked` attribute working. */
  #checked?: boolean;
  #groupReference?: IdReference;
  #hasFormValue = false;
  #hasWarned = false;
  #leaveWindow?: Cleanup;
  readonly #membership = new CheckMembership<Member>(this);

  constructor() {
    super();
    // Capturing puts these before the page's listeners on the box, which may stop the event.
    for (const type of KEY_EVENTS) this.addEventListener(type, handleCheckboxKey, true);
    this.addEventListener('focus', renameOnFocus);
    // The window hears a click first, except in a closed shadow root or out of the page.
    this.addEventListener('click', AriaCheckboxElement.#onClick, true);
  }

  /** Whether it is checked. Setting it fires no event. On a `select-all` box, it sets the members. */
  get checked(): boolean {
    const { summary } = this.#membership;
    return summary ? summary === 'all' : (this.#checked ?? this.defaultChecked);
  }

  set checked(checked: boolean | null | undefined) {
    const { led } = this.#membership;
    if (!led) this.#store(!!checked);
    else if (!!checked !== this.checked) led.setAll(!!checked);
    this.sync();
  }

  /** Always `checkbox`, which form libraries look for. Assigning it sets the attribute and nothing else. */
  get type(): string {
    return 'checkbox';
  }

  set type(type: string) {
    writeAttribute(this, 'type', type);
  }

  override click(): void {
    if (!this.isDisabled) clickByScript(() => super.click());
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#leaveWindow ??= AriaCheckboxElement.#joinWindow(windowOf(this), this);
    this.#followFor();
    this[REGROUP]();
    nameByLabels(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#leaveWindow?.();
    this.#leaveWindow = undefined;
    this.#followFor();
    this[REGROUP]();
  }

  /** @internal */
  formResetCallback(): void {
    this.#store(undefined);
    this.sync();
  }

  /** @internal */
  formStateRestoreCallback(state: unknown): void {
    if (!this.selectAll && (state === 'true' || state === 'false')) this.checked = state === 'true';
  }

  /** @internal */
  [REGROUP](): void {
    for (const group of this.groups) group[GROUP].note(this, true);
    const groups = (this.groups = this.isLive ? groupsAround(this) : []);
    const wasParent = this.#membership.led;
    if (this.selectAll) {
      const led = this.for ? (this.#groupReference?.target ?? null) : groups[0];
      this.#membership.lead(isGroup(led) ? led[GROUP].tally : undefined, () => this.sync());
    } else {
      this.#membership.join(groups.map((group) => group[GROUP].tally));
      for (const group of groups) group[GROUP].welcome(this);
    }
    if (wasParent && !this.#membership.led) lendSwitch(this, 'indeterminate', false);
    this.sync();
  }

  /** @internal */
  sync(): void {
    const { summary } = this.#membership;
    if (summary) lendSwitch(this, 'indeterminate', summary === 'mixed');
    const { checked, indeterminate, isDisabled, required } = this;
    this.#submit(checked && !isDisabled && !this.selectAll);
    this.validate(required && !checked && (stringsFor(this).checkboxRequired ?? 'Check this box to continue.'));
    // `configure` may change the message before the browser shows it.
    if (required) this.addEventListener('invalid', syncOnInvalid);
    this.setState('checked', checked);
    this.setState('indeterminate', indeterminate);
    this.setState('disabled', isDisabled);
    // ARIA waits for the first connection, so that a server renders none for a framework to compare.
    if (!this.isLive && !isOurs(this, 'aria-checked')) return;
    claim(this, this, {
      role: 'checkbox',
      'aria-checked': { over: indeterminate ? 'mixed' : String(checked) },
      'aria-disabled': isDisabled && 'true',
      'aria-required': required && 'true',
      'aria-readonly': this.readOnly && 'true',
      // The author's own value can stay where the browser already refuses focus.
      tabindex: isDisabled ? !this.isNativelyDisabled && { over: null } : '0',
    });
    this.#membership.report();
    if (!this.selectAll) for (const group of this.groups) group[GROUP].note(this);
  }

  /** @internal Morphing libraries give a native box the server's state, and a label with our id is replaced. */
  [MORPHED](): void {
    this.formResetCallback();
    nameByLabels(this);
  }

  /** @internal */
  protected override attributeChanged(name: string, value: string | null): void {
    if (name === SAVED && !this.isLive) this.formStateRestoreCallback(value);
    if (this.isLive && (name === 'id' || name === 'aria-label')) nameByLabels(this);
    if (this.isLive && name === 'for') this.#followFor();
    if (this.isLive && (name === 'select-all' || name === 'for' || name === 'value')) this[REGROUP]();
    else this.sync();
  }

  protected override render(): unknown {
    return TEMPLATE;
  }

  /** What the browser, or Turbo, hands back after Back or a reload. */
  get #state(): string | null {
    return this.#checked === undefined ? null : String(this.#checked);
  }

  #store(checked: boolean | undefined): void {
    this.#checked = checked;
    lend(this, SAVED, null);
  }

  #followFor(): void {
    if (!this.for && !this.#groupReference) return;
    (this.#groupReference ??= new IdReference(this, 'for', () => {
      const { target } = this.#groupReference!;
      this[REGROUP]();
      // The group may be defined after this box.
      if (target?.localName.includes('-')) void whenDefined(target).then(() => this[REGROUP]());
    })).update();
  }

  #submit(isSubmitted: boolean): void {
    const state = this.#state;
    if (!isSubmitted && !state && !this.#hasFormValue) return;
    this.#hasFormValue = true;
    let value: string | FormData | null = isSubmitted ? this.value : null;
    const groupName = isSubmitted && !this.name && this.groups.find((group) => group.name)?.name;
    if (groupName) (value = new FormData()).append(groupName, this.value);
    this.internals.setFormValue?.(value, state);
  }

  static #onClick(event: Event): void {
    const path = event.composedPath() as Element[];
    const target = path.find((node) => #checked in node || matches(node, INTERACTIVE));
    if (!target || !(#checked in target) || !('button' in event)) return;
    if (target.isDisabled) event.stopImmediatePropagation();
    else activate(target, event, () => target.#toggle(event as MouseEvent));
  }

  #toggle({ shiftKey }: MouseEvent): Activation | undefined {
    if (this.readOnly) return undefined;
    const { led } = this.#membership;
    if (this.selectAll && !led) this.#warnOfNoGroup();
    const range = shiftKey && !this.selectAll ? this.groups.at(-1)?.[GROUP].extendRange(this) : undefined;
    const { changed, undo } =
      led?.toggle(this.restoreMixed) ?? range ?? changeChecks<Member>([this], () => !this.checked);

    const commit = (): void => {
      if (!changed.length || !this.isConnected) return;
      const groups = new Set(changed.flatMap((member) => (member as AriaCheckboxElement).groups));
      for (const member of new Set([this, ...changed])) fireInputAndChange(member);
      for (const group of groups) group[GROUP].committed(this);
    };
    return { commit, undo };
  }

  #warnOfNoGroup(): void {
    if (this.#hasWarned || (this.for && !this.#groupReference?.require())) return;
    this.#hasWarned = true;
    warn(this, 'select-all has no group. Put it in a checkbox group, or give the id of one in "for".');
  }
}

function syncOnInvalid(this: AriaCheckboxElement): void {
  this.sync();
}

/** A label may have come since the checkbox connected. */
function renameOnFocus(this: Element): void {
  nameByLabels(this);
}
