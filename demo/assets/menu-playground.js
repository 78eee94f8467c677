import 'roving-elements';

const VERTICAL = ['above', 'inner-top', 'center', 'inner-bottom', 'below'];
const HORIZONTAL = ['start', 'inner-start', 'center', 'inner-end', 'end'];

/** The menu's children, in order. Those with a name show while it is among the chosen. */
const CONTENT = [
  ['header', '<strong slot="header">Budget.csv</strong>'],
  ['filter', '<menu-filter></menu-filter>'],
  [null, '<menu-item value="rename">Rename</menu-item>'],
  [null, '<menu-item value="copy" shortcut="Alt+Shift+C">Make a copy</menu-item>'],
  [
    'submenu',
    `<menu-button label="Share">
  <menu-item value="mail">By mail</menu-item>
  <menu-item value="link">As a link</menu-item>
</menu-button>`,
  ],
  [
    'checkboxes',
    `<menu-separator></menu-separator>
<menu-item-checkbox value="star" checked>Starred</menu-item-checkbox>
<menu-item-checkbox value="pin">Pinned</menu-item-checkbox>`,
  ],
  [
    'radios',
    `<menu-group label="Access">
  <menu-item-radio value="read">Read</menu-item-radio>
  <menu-item-radio value="edit" checked>Edit</menu-item-radio>
</menu-group>`,
  ],
  [
    'buttons',
    `<menu-separator></menu-separator>
<button value="work" aria-checked="true">Work</button>
<button value="home">Home</button>`,
  ],
  [null, '<menu-separator></menu-separator>\n<menu-item value="delete" danger>Delete</menu-item>'],
  ['footer', '<small slot="footer">Edited yesterday</small>'],
];

const [options, preview, chosen, listing] = ['#options', '#preview', '#chosen', '#markup code'].map((selector) =>
  document.querySelector(selector),
);

const indent = (text) => text.replace(/^/gm, '  ');
const escape = (text) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** The attributes that the form asks for. A checkbox's has no value. */
const attributesOf = (data) =>
  [...data]
    .filter(([name, value]) => name !== 'content' && value && (options.elements[name].validity?.valid ?? true))
    .map(([name, value]) => (options.elements[name].matches('aria-checkbox') ? name : `${name}="${escape(value)}"`));

function markupOf(data) {
  if (!data.get('label').trim()) data.set('label', 'Menu');
  const wanted = [null, ...data.getAll('content'), data.get('checkable') && 'buttons'];
  const items = CONTENT.flatMap(([name, markup]) => (wanted.includes(name) ? markup : [])).join('\n');
  const children = data.has('lazy') ? `<template>\n${indent(items)}\n</template>` : items;
  const attributes = attributesOf(data);
  const start = attributes.length > 2 ? `\n${indent(attributes.join('\n'))}\n` : ` ${attributes.join(' ')}`;
  return `<menu-button${start}>\n${indent(children)}\n</menu-button>`;
}

function apply() {
  preview.innerHTML = listing.textContent = markupOf(new FormData(options));
}

const placements = options.elements.placement;
for (const placement of VERTICAL.flatMap((vertical) => HORIZONTAL.map((horizontal) => `${vertical} ${horizontal}`))) {
  if (placement !== placements.options[0].text) placements.add(new Option(placement));
}

preview.addEventListener('choose', ({ value }) => (chosen.textContent = `You chose ${value}.`));
options.addEventListener('submit', (event) => event.preventDefault());
options.addEventListener('input', apply);
// The fields have their old values until the event is over.
options.addEventListener('reset', () => requestAnimationFrame(apply));

apply();
