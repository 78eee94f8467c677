import { warn } from './warn.js';

/** The browser's `command` event, or ours where it has none. */
export interface CommandLike extends Event {
  readonly command: string;
  readonly source: Element | null;
}

/** On an invoker that may be worked while it does not show: the element that a popup then opens by. */
export const STAND_IN = Symbol.for('roving.standIn');

export type Invoker = Element & { readonly [STAND_IN]?: Element | null };

type Target = HTMLDialogElement & { requestClose?(value?: string): void };

const DIALOG_COMMANDS: Record<string, (dialog: Target, value?: string) => unknown> = {
  'show-modal': (dialog) => dialog.open || dialog.showModal(),
  close: (dialog, value) => dialog.close(value),
  'request-close': (dialog, value) => (dialog.requestClose ?? dialog.close).call(dialog, value),
};

const POPOVER_COMMANDS: Record<string, (popover: Target) => unknown> = {
  'show-popover': (popover) => popover.togglePopover(true),
  'hide-popover': (popover) => popover.togglePopover(false),
  'toggle-popover': (popover) => popover.togglePopover(),
};

export const hasNativeCommands = (): boolean => 'commandForElement' in (globalThis.HTMLButtonElement?.prototype ?? {});

/** The element that an invoker's `commandfor` names. */
export function commandTargetOf(invoker: Element): Element | null {
  const { commandForElement } = invoker as { commandForElement?: Element | null };
  const id = invoker.getAttribute('commandfor');
  return commandForElement ?? ((id && (invoker.getRootNode() as Document).getElementById?.(id)) || null);
}

/** Fires `command` at a target. Gives whether the command is to be carried out. */
export function fireCommand(target: Element, command: string, source: Element): boolean {
  const { CommandEvent } = globalThis as { CommandEvent?: new (type: string, init: object) => Event };
  const event = CommandEvent
    ? new CommandEvent('command', { command, source, cancelable: true })
    : Object.assign(new Event('command', { cancelable: true }), { command, source });
  return target.dispatchEvent(event) && target.isConnected;
}

/** Does what a `<button>` with an element's `commandfor` and `command` does. */
export function invokeCommand(invoker: Element, target = commandTargetOf(invoker) as Target | null): void {
  const id = invoker.getAttribute('commandfor');
  if (!target) return warn(invoker, `commandfor="${id}" matches nothing. Use the id of an element in the same root.`);
  const given = invoker.getAttribute('command') ?? '';
  const isCustom = given.startsWith('--');
  const command = isCustom ? given : given.toLowerCase();
  const known = { ...(target.localName === 'dialog' && DIALOG_COMMANDS), ...(target.popover && POPOVER_COMMANDS) };
  if (!isCustom && !Object.hasOwn(known, command)) {
    const choices = [...Object.keys(known), 'a name that starts with --'].join(', ');
    return warn(invoker, `command="${given}" is not one that #${id} takes. Use ${choices}.`);
  }
  if (fireCommand(target, command, invoker)) known[command]?.(target, invoker.getAttribute('value') ?? undefined);
}
