// These run in the page, so they can use nothing from outside their own bodies.
/* global axe */

/** What axe finds in the page as it stands. */
export async function auditPage() {
  const { violations } = await axe.run({ resultTypes: ['violations'] });
  return violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`));
}

/** What axe finds in each popup while it is open. Of the file table's rows, it takes the first. */
export async function auditPopups(withMasthead) {
  const POPUPS = 'menu-button:not([menu]), popup-menu, context-menu, fixed-popover, app-tooltip:not([overflow-only])';
  const found = [];
  const frame = () => new Promise(requestAnimationFrame);

  async function reach(popup, stage) {
    const deadline = performance.now() + 5000;
    while (!popup.matches(`:state(${stage})`)) {
      if (performance.now() > deadline) throw new Error(`Never ${stage}: ${popup.cloneNode().outerHTML}`);
      await frame();
    }
  }

  /** A popup with no trigger of its own is opened from something that it serves. */
  function anchorOf(popup) {
    const servant = document.querySelector(`[menu="${popup.id}"]`);
    if (popup.selector) return document.getElementById(popup.for).querySelector(popup.selector);
    return popup.matches('popup-menu, fixed-popover:not([for])') ? (servant ?? popup.parentElement) : undefined;
  }

  async function audit(popup) {
    const fixedTo = anchorOf(popup);
    (fixedTo ?? popup.closest('.stage, .app'))?.scrollIntoView({ block: 'center' });
    await frame();
    // A hover card shows without taking focus.
    popup.show({ fixedTo, focus: !popup.matches('app-tooltip, [trigger~=hover]') });
    await reach(popup, 'entered');
    const { violations } = await axe.run(popup, { resultTypes: ['violations'] });
    found.push(...violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}, while open: ${target}`)));
    for (const submenu of popupsIn(popup)) await audit(submenu);
    popup.close();
    await reach(popup, 'exited');
  }

  const popupsIn = (parent) =>
    [...parent.querySelectorAll(POPUPS)].filter(
      (popup) =>
        popup.parentElement.closest(POPUPS) === parent.closest(POPUPS) && !popup.closest('[hidden], #rows tr + tr'),
    );

  scrollTo(0, 0);
  for (const popup of popupsIn(document.querySelector(withMasthead ? 'body' : 'main'))) await audit(popup);
  return found;
}
