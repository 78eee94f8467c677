import { html, type CSSResultGroup } from 'lit';
import { TriStateController } from '../../controllers/tri-state.js';
import { changeChecks, type CheckChange } from '../../core/check-state.js';
import { describeValue } from '../../core/describe-value.js';
import { formatted, text, type AttributeFormat } from '../../dom/attributes.js';
import { isMorphing, isOurs, lend, MORPHED } from '../../dom/claims.js';
import { hostOf, isShown, walk } from '../../dom/flat-tree.js';
import { stringsFor } from '../../dom/strings.js';
import { warn } from '../../dom/warn.js';
import { words } from '../../dom/words.js';
import { groupsAround } from './ancestors.js';
import { groupStyles } from './checkbox-group.styles.js';
import { FormControlElement } from './form-control.js';
import {
  CONTENT_CHANGED,
  GROUP,
  isGroup,
  isLocked,
  isMember,
  REGROUP,
  type GroupLink,
  type Member,
} from './protocol.js';
import { ValueChangeEvent } from './value-change-event.js';

const COUNT: AttributeFormat<number> = {
  parse: (value) => (/^\s*\d+\s*$/.test(value) ? Number(value) : undefined),
  choices: 'a whole number from 0',
};

const canTakeFocus = (member: Member): boolean => !member.isDisabled && isShown(member);

const boxes = (count: number): string => (count === 1 ? 'one box' : `${count} boxes`);

export interface CheckboxGroupEvents {
  'value-change': ValueChangeEvent;
}

/**
 * A set of checkboxes, at any depth, with one name, one value and Shift-click ranges. Groups nest.
 *
 * @tag checkbox-group
 * @slot - The checkboxes, and anything around them.
 * @slot description - Text under the heading, which describes the group.
 * @slot error - Shows, and describes it, while it is user-invalid. If the element is empty, `validationMessage` shows.
 * @csspart label - The heading.
 * @csspart content - Holds the children. It is indented in a nested group.
 * @csspart error - Holds the error.
 * @cssstate nested - It is inside another group.
 * @cssstate user-invalid - It is invalid, and the user has changed it or tried to submit its form since the last reset.
 * @cssstate user-valid - It is valid, and the user has changed it or tried to submit its form since the last reset.
 * @fires {ValueChangeEvent} value-change - Once for each user action, however many members changed. Does not bubble.
 */
export class CheckboxGroupElement extends FormControlElement<CheckboxGroupEvents> {
  static override styles: CSSResultGroup = groupStyles;

  /** The heading, which names the group. For a name that does not show, use `aria-label`. */
  @text() declare label: string;

  /** The form is invalid while fewer members than this are checked. */
  @formatted(COUNT) declare min: number | undefined;

  /** The form is invalid while more members than this are checked. It blocks no click. */
  @formatted(COUNT) declare max: number | undefined;

  static {
    this.attributeFormats = { ...this.attributeFormats, 'aria-label': null };
  }

  /** @internal */
  readonly [GROUP]: GroupLink = {
    tally: new TriStateController(this, { isLocked }),
    welcome: (member) => this.#welcome(member),
    note: (member, hasLeft) => this.#note(member, hasLeft),
    extendRange: (member) => this.#extendRange(member),
    committed: (clicked) => {
      this.#rangeStart = new WeakRef(clicked);
      this.dispatchEvent(new ValueChangeEvent(this.value));
    },
  };

  readonly #checked = new Set<Member>();
  #value?: string[];
  /** What was last assigned, for members that come later. */
  #assigned = new Set<string>();
  /** A framework may assign `value` before it adds the members. Without this, one it omits would keep its `checked`. */
  #isAssignmentFresh = false;
  #rangeStart?: WeakRef<Member>;
  /** The member at which the browser shows the validation message. */
  #messageAnchor?: WeakRef<Member>;
  /** Whether its `aria-label` was ours when the heading was last drawn. */
  #namesItself = false;
  #drawnLabel = '';
  #hasWarned = false;

  constructor() {
    super();
    // The browser shows its message at a member, and which one can take focus is known only now.
    this.addEventListener('invalid', () => {
      const anchor = this.#membersInOrder().find((member) => this.#canAnchor(member));
      this.#messageAnchor = anchor && new WeakRef(anchor);
      this.#validate();
    });
    this.addEventListener('mousedown', (event) => {
      const member = event.shiftKey && event.composedPath().find(isMember);
      if (!member) return;
      // Shift would select the text up to the last click.
      event.preventDefault();
      member.focus();
    });
  }

  /** The values of the checked members, in page order. It is the same array until one of them changes. */
  get value(): string[] {
    return (this.#value ??= this.#membersInOrder()
      .filter((member) => member.checked)
      .map((member) => member.value));
  }

  set value(values: readonly (string | number)[] | null | undefined) {
    if (values && !Array.isArray(values)) {
      warn(this, `value cannot be ${describeValue(values)}. Use an array of the members' values.`);
      return;
    }
    const assigned = new Set((values || []).map(String));
    changeChecks(this[GROUP].tally.members, (member) => assigned.has(member.value));
    this.#assigned = assigned;
    this.#isAssignmentFresh = !!values;
    this.requestUpdate();
  }

  /** Focuses the first member that can take focus, unless the group has a `tabindex` of its own. */
  override focus(options?: FocusOptions): void {
    this.renderNow();
    if (this.hasAttribute('tabindex')) return super.focus(options);
    this.#membersInOrder().find(canTakeFocus)?.focus(options);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    lend(this, 'role', 'group');
    // On Back, Firefox may hand a group the value of the box whose place it took when it was defined.
    this.internals.setFormValue?.(null);
    this.#regroup();
    this[CONTENT_CHANGED]();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // Members that came through a slot stay in the page.
    for (const member of this[GROUP].tally.members) if (member.isConnected) member[REGROUP]();
    this.sync();
  }

  /** @internal A morph gives the members the server's state. */
  [MORPHED](): void {
    this.restoreDefault();
  }

  /** @internal */
  sync(): void {
    this.groups = this.isLive ? groupsAround(this) : [];
    this.setState('nested', !!this.groups.length);
    this.#validate();
    if (!this.isLive) return;
    lend(this, 'aria-label', this.label || null);
    lend(this, 'aria-disabled', this.isDisabled && 'true');
  }

  /** @internal */
  protected restoreDefault(): void {
    this.#assigned.clear();
    this.#isAssignmentFresh = false;
    this.#validate();
  }

  /** @internal */
  protected override attributeChanged(name: string): void {
    // A page translator rewrites our `aria-label` too, which would pass for the author's and outlast the label.
    if (name === 'label' && this.#namesItself && this.#isTranslated) this.removeAttribute('aria-label');
    if (this.isLive && (name === 'name' || name === 'disabled')) this.#regroup();
    else this.sync();
  }

  protected override render(): unknown {
    // An error that comes with a click is not about the box that has focus, so it has to be announced.
    const notes = this.slottedNotes;
    return html`<div part="label" aria-hidden="true" ?hidden=${!this.label}>${words(this.label)}</div
      ><slot name="description"></slot
      ><slot part="content" @slotchange=${this.#onSlotChange}></slot
      >${notes && html`<div aria-live="polite">${notes.renderError()}</div>`}`;
  }

  protected override updated(): void {
    this.#isAssignmentFresh &&= !this[GROUP].tally.members.length;
    this.#followHeading();
    const { min = 0, max = Infinity } = this;
    if (min > max && !this.#hasWarned) warn(this, `min="${min}" is above max="${max}", so it can never be valid.`);
    this.#hasWarned = min > max;
  }

  get #heading(): Element | null | undefined {
    return this.shadowRoot?.querySelector('[part=label]');
  }

  get #isTranslated(): boolean {
    return !!this.#drawnLabel && this.#heading?.textContent !== this.#drawnLabel;
  }

  /** Names the group by its heading where the browser can, so that the name is translated with it. */
  #followHeading(): void {
    const heading = this.#heading;
    this.#drawnLabel = this.label;
    if (!this.#isTranslated) this.#namesItself = isOurs(this, 'aria-label');
    if (heading) this.internals.ariaLabelledByElements = this.#namesItself ? [heading] : null;
  }

  /** Checkboxes that come through a forwarded slot are not connected anew when that slot changes. */
  #onSlotChange(event: Event): void {
    if ((event.target as Node).getRootNode() !== this.shadowRoot) this.#regroup();
  }

  #regroup(): void {
    // The walk misses members that have left a slot, and those in closed shadow roots.
    const checkboxes = new Set(this[GROUP].tally.members);
    walk(this, (element) => {
      if (isMember(element)) checkboxes.add(element);
      else if (isGroup(element)) element.sync();
    });
    for (const checkbox of checkboxes) checkbox[REGROUP]();
    this.sync();
  }

  #membersInOrder(): Member[] {
    const members = new Set(this[GROUP].tally.members);
    const ordered: Member[] = [];
    walk(this, (element) => members.delete(element as Member) && ordered.push(element as Member));
    // The walk does not see into closed shadow roots.
    return [...ordered, ...members];
  }

  #canAnchor(member: Member): boolean {
    // The browser takes only a descendant, so not a member that comes through a slot.
    let node: Node | undefined = member;
    while (node && !this.contains(node)) node = hostOf(node.getRootNode());
    return !!node && canTakeFocus(member);
  }

  #validate(): void {
    const anchor = this.#messageAnchor?.deref();
    const { min = 0, max = Infinity } = this;
    const { size } = this.#checked;
    const flags = { valueMissing: this.required && !size, rangeUnderflow: size < min, rangeOverflow: size > max };
    this.validate(flags, this.#messageFor(flags, min, max), anchor && this.#canAnchor(anchor) ? anchor : undefined);
  }

  #messageFor(
    { valueMissing, rangeUnderflow, rangeOverflow }: ValidityStateFlags,
    min: number,
    max: number,
  ): string | false {
    if (rangeUnderflow) return stringsFor(this).groupMin?.(min) || `Check at least ${boxes(min)} to continue.`;
    if (valueMissing) return stringsFor(this).groupRequired || 'Check at least one box to continue.';
    return !!rangeOverflow && (stringsFor(this).groupMax?.(max) || `Check at most ${boxes(max)}.`);
  }

  #welcome(member: Member): void {
    if (isMorphing(this)) return;
    const isAssigned = this.#assigned.has(member.value);
    if (isAssigned || this.#isAssignmentFresh) member.checked = isAssigned;
    if (this.#isAssignmentFresh) this.requestUpdate();
  }

  #note(member: Member, hasLeft = false): void {
    const isChecked = member.checked && !hasLeft;
    if (isChecked === this.#checked.has(member)) return;
    if (isChecked) this.#checked.add(member);
    else this.#checked.delete(member);
    // A member that is moved is welcomed again, and must keep what has happened to it since the assignment.
    if (!isChecked && !hasLeft) this.#assigned.delete(member.value);
    else if (isChecked && this.#isAssignmentFresh) this.#assigned.add(member.value);
    this.#value = undefined;
    this.#validate();
  }

  #extendRange(end: Member): CheckChange<Member> | undefined {
    const members = this.#membersInOrder();
    const ends = [members.indexOf(this.#rangeStart?.deref() as Member), members.indexOf(end)];
    if (ends.includes(-1)) return undefined;
    const range = members.slice(Math.min(...ends), Math.max(...ends) + 1);
    const checked = !end.checked;
    return changeChecks(
      range.filter((member) => !isLocked(member) && isShown(member)),
      () => checked,
    );
  }
}
