import { html, type TemplateResult } from 'lit';
import type { View } from '../../dom/view.js';

/** Marks the place of a value in markup that holds only our own names of tags and attributes. */
const HOLE = '\0';

/** Lit keeps a parsed template for each array of strings. */
const stringsByMarkup = new Map<string, TemplateStringsArray>();

/** The markup of a view. Its text and its attributes' values go to `values`, for Lit to escape. */
function markupOf(view: View, values: unknown[]): string {
  const hole = (value: unknown): string => (values.push(value), HOLE);
  if (typeof view !== 'object') return view ? hole(view) : '';
  const attributes = Object.entries(view.attributes)
    .filter(([, value]) => value || value === 0)
    .map(([name, value]) => (value === true ? ` ${name}` : ` ${name}="${hole(value)}"`));
  const start = `<${view.tag}${attributes.join('')}>`;
  if (view.tag === 'input') return start;
  return `${start}${view.children.map((child) => markupOf(child, values)).join('')}</${view.tag}>`;
}

/** A shadow tree as a Lit template. In the browser, `draw()` replaces its nodes. */
export function templateOf(views: View[]): TemplateResult {
  const values: unknown[] = [];
  const markup = views.map((view) => markupOf(view, values)).join('');
  if (!stringsByMarkup.has(markup)) {
    const strings = markup.split(HOLE);
    stringsByMarkup.set(markup, Object.assign([...strings], { raw: strings }));
  }
  return html(stringsByMarkup.get(markup)!, ...values);
}
