import { html, nothing, render } from 'lit';
import { writeAttribute } from '../../../dom/attributes.js';
import { createBeside } from '../../../dom/registry.js';
import { words } from '../../../dom/words.js';
import { DATA, type Part } from '../protocol.js';
import { fieldsOf, isCheckable, isElement, isNotice, type MenuEntry, type Row, type RowKind } from './entries.js';
import { shortcutOf } from './entry-shortcuts.js';

/** The tag that shows each kind of entry. */
export type RowTags = Record<Exclude<RowKind, 'element'>, string>;

/** Gives an item's content: text, a node or a Lit template. `undefined` leaves the label. */
export type RenderItem = (entry: NonNullable<MenuEntry>) => unknown;

export const createRowElement = (host: Element, { entry, kind }: Row, tags: RowTags): HTMLElement =>
  isElement(entry) ? entry : createBeside(host, tags[kind as keyof RowTags]);

const drawn = (content: unknown): unknown =>
  typeof content === 'string' || typeof content === 'number' ? words(String(content)) : content;

const slotted = (slot: string, content: unknown): unknown =>
  content !== ''
    ? html`<span slot=${slot} aria-hidden=${slot === 'icon' || nothing}>${drawn(content)}</span>`
    : nothing;

/** Only `renderItem` may give templates and nodes. */
const textOf = (content: unknown): string => (content || content === 0 ? String(content) : '');

/** One entry that a page's function trips over must not cost the whole menu. */
function renderSafely(renderItem: RenderItem, entry: Row['entry']): unknown {
  try {
    return renderItem(entry);
  } catch (error) {
    reportError(error);
    return undefined;
  }
}

/** Makes an element show a row. It may have shown an earlier entry with the same key. */
export function fillRowElement(element: Part, row: Row, renderItem?: RenderItem | null): void {
  const { kind, entry, key, label } = row;
  if (kind === 'separator' || kind === 'element') return;
  if (kind === 'group') {
    // The box around the group's rows has its role and name. This is only the heading.
    element.setAttribute('aria-hidden', 'true');
    return element.setAttribute('label', label);
  }

  const { disabled, keepOpen, target, icon, description, hint } = fieldsOf(row);
  const { danger, indeterminate, className, ariaLabel, textValue, rel, download } = row.options ?? {};
  const custom = renderItem && !isNotice(row) ? renderSafely(renderItem, entry) : undefined;
  element[DATA] = { data: entry, value: key };
  element.toggleAttribute('disabled', !!disabled);
  element.toggleAttribute('keep-open', !!keepOpen);
  writeAttribute(element, 'value', typeof key === 'object' || typeof key === 'symbol' ? label : key);
  element.toggleAttribute('danger', !!danger);
  writeAttribute(element, 'shortcut', shortcutOf(row) || null);
  writeAttribute(element, 'class', className || null);
  writeAttribute(element, 'aria-label', ariaLabel || null);
  writeAttribute(element, 'text-value', textValue || null);
  if (kind === 'checkbox') element.toggleAttribute('indeterminate', !!indeterminate);
  if (!isCheckable(row)) {
    writeAttribute(element, 'href', row.href);
    writeAttribute(element, 'target', row.href && target);
    writeAttribute(element, 'rel', row.href && rel);
    writeAttribute(element, 'download', row.href && (download === true ? '' : download || null));
  }
  const content = kind === 'submenu' ? slotted('label', custom ?? label) : drawn(custom ?? label);
  const iconContent = (icon as Node | undefined)?.cloneNode?.(true) ?? textOf(icon);
  render(
    [slotted('icon', iconContent), content, slotted('description', textOf(description)), slotted('hint', textOf(hint))],
    element,
  );
}
