import { combine, type Cleanup } from '../../core/cleanup.js';
import { withControl } from '../../dom/control.js';
import { canReference, describe } from '../../dom/describe.js';
import { observeMutations } from '../../dom/mutations.js';

export const TEXT_ATTRIBUTE = 'data-tooltip';

export const describeByText = (trigger: Element, text: string, asLabel: boolean): Cleanup =>
  withControl(trigger, (control) => combine(!!text && describe(control, text, asLabel)));

/** Describes a trigger by a tooltip's children: by reference where one reaches, else by a copy that is kept fresh. */
export function describeByContent(trigger: Element, tooltip: Element, asLabel: boolean): Cleanup {
  return withControl(trigger, (control) => {
    if (canReference(control, tooltip)) return describe(control, tooltip, asLabel);
    let undo: Cleanup | undefined;
    const copy = (): void => {
      undo?.();
      undo = describe(control, tooltip.textContent.trim(), asLabel);
    };
    copy();
    return combine(observeMutations(tooltip, { childList: true, characterData: true, subtree: true }, copy), () =>
      undo?.(),
    );
  });
}

/** Describes each trigger within an element by its own text, as they come, change and go. */
export function describeAll(
  scope: Element,
  selector: string,
  textFor: (trigger: Element) => string,
  asLabel: boolean,
  onChange: () => void,
): Cleanup {
  const described = new Map<Element, { text: string; undo: Cleanup }>();
  const update = (triggers: Iterable<Element>): void => {
    const texts = new Map([...triggers].map((trigger) => [trigger, textFor(trigger)]));
    for (const [trigger, { text, undo }] of described) {
      if (texts.get(trigger) !== text && described.delete(trigger)) undo();
    }
    for (const [trigger, text] of texts) {
      if (!described.has(trigger)) described.set(trigger, { text, undo: describeByText(trigger, text, asLabel) });
    }
  };
  const refresh = (): void => {
    update(scope.querySelectorAll(selector));
    onChange();
  };
  refresh();
  return combine(
    observeMutations(scope, { childList: true, subtree: true, attributeFilter: [TEXT_ATTRIBUTE, 'class'] }, refresh),
    () => update([]),
  );
}
