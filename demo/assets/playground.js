import 'roving-elements';
import { makeMovable } from './movable.js';

const VERTICAL = ['above', 'inner-top', 'center', 'inner-bottom', 'below'];
const HORIZONTAL = ['left', 'inner-left', 'center', 'inner-right', 'right'];

const part = (id) => document.getElementById(id);
const [anchor, popup, options] = ['anchor', 'popup', 'options'].map(part);

const radios = VERTICAL.flatMap((vertical) =>
  HORIZONTAL.map((horizontal) => {
    const value = `${vertical} ${horizontal}`;
    const fields = { type: 'radio', name: 'placement', value, ariaLabel: value };
    const radio = Object.assign(document.createElement('input'), fields, { defaultChecked: value === 'below center' });
    part('placements').appendChild(document.createElement('label')).append(radio);
    return radio;
  }),
);

// Radios know nothing of rows, so Up and Down would go sideways.
part('placements').addEventListener('keydown', (event) => {
  const rows = { ArrowUp: -1, ArrowDown: 1 }[event.key];
  if (!rows) return;
  event.preventDefault();
  const radio = radios.at((radios.indexOf(event.target) + rows * HORIZONTAL.length) % radios.length);
  radio.focus();
  radio.click();
});

/** The attributes that the form asks for. A checkbox's has no value. */
const chosenAttributes = () =>
  [...new FormData(options)]
    .filter(([name, value]) => value && (options.elements[name].validity?.valid ?? true))
    .map(([name, value]) => [name, value === 'on' ? '' : value]);

const show = () => popup.show({ focus: false });

function apply() {
  const attributes = new Map(chosenAttributes());
  for (const { name } of options.querySelectorAll('[name]')) {
    if (attributes.has(name)) popup.setAttribute(name, attributes.get(name));
    else popup.removeAttribute(name);
  }
  part('margins').style.inset = `${popup.viewportMarginY}px ${popup.viewportMarginX}px`;
  part('markup').querySelector('code').textContent = [
    '<button id="anchor">Anchor</button>',
    '<fixed-popover for="anchor" label="Popup"',
    ...[...attributes].map(([name, value]) => (value ? `  ${name}="${value}"` : `  ${name}`)),
    '>Your content</fixed-popover>',
  ].join('\n');
}

/** A swap fires no event, so the label looks on every frame while the popup is open. */
function reportPlacement() {
  const text = popup.inline ? 'in the flow' : (popup.actualPlacement ?? '');
  if (part('actual').textContent !== text) part('actual').textContent = text;
  if (popup.open) requestAnimationFrame(reportPlacement);
}

const putAnchorBack = makeMovable(anchor, show);

popup.addEventListener('open', reportPlacement);
options.addEventListener('submit', (event) => event.preventDefault());
options.addEventListener('input', ({ target }) => {
  apply();
  // A transition is only seen on the way in.
  if (target.name !== 'transition' || !popup.open) return show();
  popup.addEventListener('after-close', show, { once: true });
  popup.close();
});
options.addEventListener('reset', () =>
  // The fields have their old values until the event is over.
  requestAnimationFrame(() => {
    apply();
    putAnchorBack();
  }),
);

// A persistent popup would stay in view without its anchor, and cover the rest of the page.
new IntersectionObserver((entries) => (entries.at(-1).isIntersecting ? show() : popup.close())).observe(anchor);

apply();
