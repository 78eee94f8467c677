import { html, isServer, type CSSResultGroup } from 'lit';
import { changeChecks } from '../../core/check-state.js';
import { combine, type Cleanup } from '../../core/cleanup.js';
import { flag, flagNamed, text, writeAttribute } from '../../dom/attributes.js';
import { claim, isOurs, lend, lendSwitch, MORPHED } from '../../dom/claims.js';
import { afterDispatch, fireInputAndChange, listen } from '../../dom/events.js';
import { activeElement } from '../../dom/focus.js';
import { IdReference } from '../../dom/id-reference.js';
import { controlOf, nameByLabels } from '../../dom/label-names.js';
import { windowOf } from '../../dom/realm.js';
import { whenDefined } from '../../dom/registry.js';
import { stringsFor } from '../../dom/strings.js';
import { warn } from '../../dom/warn.js';
import { CheckMembership } from '../base/check-membership.js';
import { declareFor, type ForAttribute } from '../base/for-attribute.js';
import { activate, clickByScript, type Activation } from './activation.js';
import { groupsAround, matches } from './ancestors.js';
import { checkboxStyles } from './aria-checkbox.styles.js';
import { handleCheckboxKey } from './checkbox-keys.js';
import { claimChild, fallbackInUse, isBare, keepFormRestorable } from './content.js';
import { FormControlElement } from './form-control.js';
import { CONTENT_CHANGED, GROUP, isGroup, REGROUP, TARGETED, USED, type Member } from './protocol.js';
import { shared } from './shared.js';

/** As in a `<label>`, a click on one of these is its own. */
const INTERACTIVE = 'a[href],button,input,select,textarea,summary,dialog,[popover]';

// Orca calls a named custom element with no text and no child an image. Any ARIA makes the box such a child.
const BOX = html`<span part="box" aria-live="off"></span>`;
const SWITCH = html`<span part="track" aria-live="off"><b part="thumb"></b></span>`;
/** Most checkboxes need no more, and one template is faster than two. */
const PLAIN = html`<span part="box" aria-live="off"></span><slot part="label" class="text"></slot>`;

/** Turbo's Back button shows a clone of the page, and this carries a box's state into that. */
const SAVED = 'data-roving-checked';

export interface AriaCheckboxElement extends ForAttribute {}

/**
 * A checkbox that scripts, forms and keyboards cannot tell from a native one, and that can stand for a whole group.
 *
 * @tag aria-checkbox
 * @prop for - With `select-all`: the id of its group, if it is not inside it.
 * @slot - The label.
 * @slot description - Text under the label, which describes it and is no part of its name.
 * @slot error - Shows, and describes it, while it is user-invalid. If the element is empty, `validationMessage` shows.
 * @slot fallback - A native checkbox that stands in until the element is defined.
 * @csspart box - The box. Its `color` is that of the check mark.
 * @csspart track - With `switch`: takes the place of the box. Its `color` is that of the thumb.
 * @csspart thumb - With `switch`: what slides in the track.
 * @csspart label - The label.
 * @csspart error - Holds the error.
 * @cssprop [--roving-checkbox-size=1.125em] - The width and height of the box, and the height of a switch.
 * @cssstate checked - It is checked.
 * @cssstate indeterminate - It is mixed.
 * @cssstate disabled - It is disabled: by itself, its fieldset or its group.
 * @cssstate user-invalid - It is invalid, and the user has changed it or tried to submit its form since the last reset.
 * @cssstate user-valid - It is valid, and the user has changed it or tried to submit its form since the last reset.
 * @fires {Event} input - The user has changed it.
 * @fires {Event} change - The user has changed it. Follows `input`.
 */
export class AriaCheckboxElement extends FormControlElement {
  static override styles: CSSResultGroup = checkboxStyles;

  static {
    declareFor(this);
    // The first two decide which labels name it.
    const byHand = { id: null, 'aria-label': null, 'unchecked-value': null, [SAVED]: null };
    this.attributeFormats = { ...this.attributeFormats, ...byHand };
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

  /** Makes it a switch, to the eye and to a screen reader. A switch is never mixed. */
  @flag declare switch: boolean;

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

  /**
   * What is submitted while it is unchecked and enabled. With `null`, nothing is.
   * @attr unchecked-value
   */
  get uncheckedValue(): string | null {
    return this.getAttribute('unchecked-value');
  }

  set uncheckedValue(value: string | null | undefined) {
    writeAttribute(this, 'unchecked-value', value);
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
    this[CONTENT_CHANGED]();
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
    const { checked, isDisabled, required, switch: isSwitch } = this;
    const indeterminate = !isSwitch && this.indeterminate;
    const value = checked ? this.value : this.uncheckedValue;
    this.#submit(value === null || isDisabled || this.selectAll ? null : value);
    const valueMissing = required && !checked;
    const isUserInvalid = this.validate(
      { valueMissing },
      valueMissing && (stringsFor(this).checkboxRequired || 'Check this box to continue.'),
    );
    // `configure` may change the message before the browser shows it.
    if (required) this.addEventListener('invalid', syncOnInvalid);
    this.setState('checked', checked);
    this.setState('indeterminate', indeterminate);
    this.setState('disabled', isDisabled);
    // ARIA waits for the first connection, so that a server renders none for a framework to compare.
    if (!this.isLive && !isOurs(this, 'aria-checked')) return;
    claim(this, this, {
      role: isSwitch ? 'switch' : 'checkbox',
      'aria-checked': { over: indeterminate ? 'mixed' : String(checked) },
      'aria-disabled': isDisabled && 'true',
      'aria-required': required && 'true',
      'aria-invalid': isUserInvalid && 'true',
      'aria-readonly': this.readOnly && 'true',
      // The author's own value can stay where the browser already refuses focus.
      tabindex: isDisabled ? !this.isNativelyDisabled && { over: null } : '0',
    });
    this.#membership.report();
    if (!this.selectAll) for (const group of this.groups) group[GROUP].note(this);
  }

  /** @internal */
  [TARGETED](event: Event): void {
    // A label may have come since the checkbox connected.
    if (event.type === 'focus') nameByLabels(this);
    else handleCheckboxKey(this, event);
  }

  /** @internal Morphing libraries give a native box the server's state, and may have changed its labels. */
  [MORPHED](): void {
    this.restoreDefault();
    nameByLabels(this);
  }

  /** @internal */
  protected restoreDefault(): void {
    this.#store(undefined);
    this.sync();
  }

  /** @internal */
  protected override slottedChanged(before: HTMLElement[]): void {
    const now = this.slottedChildren;
    const fallback = fallbackInUse(now.filter((child) => !before.includes(child)));
    if (fallback) this.#takeOver(fallback);
    [...before, ...now].forEach(claimChild);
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
    // A server's elements have no children to ask, and their markup may have to work with no script.
    const isMarkup = isServer && !this.isLive;
    if (!this.switch && !this.slottedNotes && !isMarkup) return PLAIN;
    const mark = this.switch ? SWITCH : BOX;
    const look = !this.slottedChildren.length ? '' : isBare(this) ? 'bare' : 'tight';
    return html`${isMarkup ? html`<slot name="fallback">${mark}</slot>` : mark}<div class="text ${look}"
      ><slot part="label"></slot
      ><div aria-hidden="true"><slot name="description"></slot>${this.slottedNotes?.renderError()}</div
    ></div>`;
  }

  /** What the browser, or Turbo, hands back after Back or a reload. */
  get #state(): string | null {
    return this.#checked === undefined ? null : String(this.#checked);
  }

  #store(checked: boolean | undefined): void {
    this.#checked = checked;
    lend(this, SAVED, null);
  }

  #takeOver(fallback: HTMLInputElement): void {
    const { checked, defaultChecked } = fallback;
    // What the user did comes first, then what a script has set.
    const counts = checked !== defaultChecked || this.#checked === undefined;
    if (counts && checked !== this.checked && !this.selectAll) this.checked = checked;
    // Clones and the browser's history would keep it.
    if (checked !== defaultChecked) fallback.checked = defaultChecked;
    if (!this.hasUpdated) keepFormRestorable(fallback);
    // A group that is defined in the same moment shows nothing until it has rendered.
    if (activeElement(this) === fallback) void this.updateComplete.then(() => this.focus({ preventScroll: true }));
    nameByLabels(this);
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

  #submit(value: string | null): void {
    const state = this.#state;
    if (value === null && !state && !this.#hasFormValue) return;
    this.#hasFormValue = true;
    let entry: string | FormData | null = value;
    const groupName = value !== null && !this.name && this.groups.find((group) => group.name)?.name;
    if (groupName) (entry = new FormData()).append(groupName, value);
    this.internals.setFormValue?.(entry, state);
  }

  static #onClick(event: Event): void {
    if (!('button' in event)) return;
    const path = event.composedPath() as Element[];
    const target = path.find((node) => #checked in node || matches(node, INTERACTIVE));
    if (!target || !(#checked in target)) return AriaCheckboxElement.#passOnFromFallback(event, path);
    if (!target.isDisabled) return activate(target, event, () => target.#toggle(event as MouseEvent));
    event.stopImmediatePropagation();
    event.preventDefault();
  }

  /** A label that is `for` a fallback does nothing by itself, since that is disabled. */
  static #passOnFromFallback(click: Event, path: Element[]): void {
    const label = path.find((node) => matches(node, `label,${INTERACTIVE}`)) as HTMLLabelElement | undefined;
    const box = label?.control && controlOf(label);
    if (!box || box === label.control || !(#checked in box)) return;
    afterDispatch(click, () => {
      if (click.defaultPrevented) return;
      box.focus();
      box.click();
    });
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
      const boxes = new Set([this, ...changed]);
      for (const control of [...boxes, ...groups]) control[USED]();
      for (const box of boxes) fireInputAndChange(box);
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
