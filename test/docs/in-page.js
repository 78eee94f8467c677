// These run in the page, so they can use nothing from outside their own bodies.

/** The tags, attributes and slots in some markup that do not exist. `known` has the attributes and slots of our tags. */
export function findUnknownMarkup(markup, known) {
  const { content } = Object.assign(document.createElement('template'), { innerHTML: markup });
  const isPropertyOf = (object, name) => {
    for (const key in object) if (key.toLowerCase() === name) return true;
    return false;
  };
  return [...content.querySelectorAll('*')].flatMap((element) => {
    const { localName: tag, slot, parentElement: parent } = element;
    if (element instanceof SVGElement) return [];
    const fresh = document.createElement(tag);
    if (fresh instanceof HTMLUnknownElement || !fresh.matches(':defined')) return `<${tag}>`;
    const native = tag.includes('-') ? document.createElement('span') : fresh;
    const own = known[tag]?.attributes ?? fresh.constructor.observedAttributes ?? [];
    const attributes = element
      .getAttributeNames()
      .filter((name) => !/^(class$|data-)/.test(name) && !own.includes(name))
      .filter(
        (name) =>
          !['', 'element', 'elements'].some((end) => isPropertyOf(native, name.replace(/^aria-/, 'aria') + end)),
      );
    const slots = slot && !known[parent?.localName]?.slots.includes(slot) ? [`slot="${slot}"`] : [];
    return [...attributes, ...slots].map((name) => `<${tag} ${name}>`);
  });
}

/** Opens each popup, since an id that matches nothing is reported only when it is needed. */
export async function openEveryPopup() {
  for (const element of document.querySelectorAll('*')) {
    if (!element.reposition) continue;
    element.show();
    await new Promise(requestAnimationFrame);
  }
}

/** The declarations in a stylesheet that the browser drops. It throws for a selector that the browser cannot read. */
export function findDroppedCss(css) {
  return [...css.matchAll(/([^{}]+){([^{}]*)}/g)].flatMap(([, selector, body]) => {
    document.querySelector(selector);
    const declarations = body.split(';').map((declaration) => declaration.trim());
    // Only iOS has the callout.
    return declarations.filter((each) => each && !CSS.supports(each) && !each.startsWith('-webkit-touch-callout'));
  });
}
