import type { CSSResult, CSSResultOrNative } from 'lit';
import { windowOf } from './realm.js';

const copies = new WeakMap<Document, WeakMap<CSSResultOrNative, CSSStyleSheet>>();

/** Some styles as a sheet that a root can adopt. Only the document that a sheet was made for can, so others get a copy. */
export function sheetFor(root: ShadowRoot, style: CSSResultOrNative): CSSStyleSheet {
  const original = (style as CSSResult).styleSheet ?? (style as CSSStyleSheet);
  const view = windowOf(root);
  if (view === window) return original;
  const sheets = copies.get(view.document) ?? new WeakMap<CSSResultOrNative, CSSStyleSheet>();
  if (!sheets.has(style)) {
    const sheet = new view.CSSStyleSheet();
    // Rules that are read back lose a shorthand with `var()` of which one part is set again.
    sheet.replaceSync((style as CSSResult).cssText ?? Array.from(original.cssRules, (rule) => rule.cssText).join(''));
    copies.set(view.document, sheets.set(style, sheet));
  }
  return sheets.get(style)!;
}
