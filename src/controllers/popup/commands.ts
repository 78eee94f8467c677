import type { ReactiveController } from 'lit';
import type { Cleanup } from '../../core/cleanup.js';
import {
  commandTargetOf,
  fireCommand,
  hasNativeCommands,
  STAND_IN,
  type CommandLike,
  type Invoker,
} from '../../dom/commands.js';
import { showExpanded } from '../../dom/control.js';
import { afterDispatch } from '../../dom/events.js';
import { closest, isShown, isWithin } from '../../dom/flat-tree.js';
import { activeElement, focusTargetOf, isFocusLost } from '../../dom/focus.js';
import { isElement } from '../../dom/realm.js';
import type { OpenRequest } from './open-request.js';
import type { PopupController } from './popup-controller.js';
import type { PopupHost, PopupObserver } from './protocol.js';

const TAKES_COMMANDS = Symbol.for('roving.takesCommands');

interface CommandHost extends PopupHost {
  readonly isDisabled: boolean;
  [TAKES_COMMANDS]?: boolean;
  /** Whether a click on an element opens and closes it, with no command. */
  isWorkedBy?(element: Element): boolean;
}

const isInSight = (element: Element): boolean =>
  isShown(focusTargetOf(element)) && !closest(element, (each) => each.matches('[inert],[hidden]'));

const requestBy = (source: Element, used = source): OpenRequest => ({
  source,
  anchor: source,
  returnTo: focusTargetOf(used),
  isCommanded: true,
});

/** Fires `command` at our popups in a browser that does not. */
function onClick(click: Event): void {
  const button = click.composedPath().find((node) => isElement(node) && node.matches('button[commandfor]'));
  if (!button || hasNativeCommands()) return;
  const { form, type } = button as HTMLButtonElement;
  const target = commandTargetOf(button as Element);
  const command = (button as Element).getAttribute('command') ?? '';
  const isOurs = target?.getRootNode() === click.currentTarget && TAKES_COMMANDS in target!;
  if (!isOurs || (form && type !== 'button') || !command.startsWith('--')) return;
  afterDispatch(click, () => click.defaultPrevented || fireCommand(target, command, button as Element));
}

/** Lets buttons with `commandfor` work a popup, by the commands `--toggle`, `--show` and `--close`. */
export class CommandController implements ReactiveController, PopupObserver, EventListenerObject {
  readonly #host: CommandHost;
  readonly #popup: PopupController;
  #collapse?: Cleanup;

  constructor(host: CommandHost, popup: PopupController) {
    this.#host = host;
    this.#popup = popup;
    host[TAKES_COMMANDS] = true;
    // The event does not bubble, so only from its capture phase can a listener be added that comes last.
    host.addEventListener('command', this, true);
    host.addController(this);
    popup.observe(this);
  }

  hostConnected(): void {
    // Adding the same listener again does nothing, so a root has one.
    if (!hasNativeCommands()) this.#host.getRootNode().addEventListener('click', onClick, true);
  }

  handleEvent(event: CommandLike): void {
    const host = this.#host;
    const { open } = host;
    const { command, source } = event;
    if (event.target !== host) return;
    // A page that handles the command by itself must not see it undone.
    afterDispatch(event, () => event.defaultPrevented || host.open !== open || this.#run(command, source));
  }

  /** A press on such a button is left to its command. */
  popupHolds(element: Element): boolean {
    return element.matches('button[commandfor]') && commandTargetOf(element) === this.#host;
  }

  popupOpened({ source, isCommanded }: OpenRequest): void {
    if (isCommanded && source) this.#collapse = showExpanded(source);
  }

  popupClosed(): void {
    this.#collapse?.();
  }

  #run(command: string, invoker: Invoker | null): void {
    const host = this.#host;
    const { request, surface } = this.#popup;
    const isInside = host.open && isWithin(invoker, surface);
    // The command would undo what its click has just done.
    if (invoker && !isInside && host.isWorkedBy?.(invoker)) return;
    // Many buttons may share a popup, which moves to the one that is pressed.
    const moves = request.isCommanded && request.source !== invoker && !isInside;
    if (command === '--close' || (command === '--toggle' && host.open && !moves)) {
      host.requestClose('trigger');
    } else if (/^--(show|toggle)$/.test(command) && !isInside && !host.isDisabled) {
      host.requestOpen({ ...(this.#requestFrom(invoker) ?? host.defaultRequest), focus: true });
    }
  }

  #requestFrom(invoker: Invoker | null): OpenRequest | undefined {
    if (!invoker) return undefined;
    if (isInSight(invoker)) return requestBy(invoker);
    // An item's menu has closed by now, and focus is on what that was opened from. A shortcut has opened none.
    const focused = isFocusLost(this.#host) ? null : activeElement(this.#host);
    const source = [invoker[STAND_IN], focused].find((each) => each && isInSight(each));
    return source ? requestBy(source, focused ?? source) : undefined;
  }
}
