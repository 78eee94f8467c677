// Shows the store's files as the search field, the View menu and the column menu ask.
import { caseInsensitiveSearch, watchAppSize } from 'roving-elements';
import { showRows } from './rows.js';
import { store } from './store.js';

const ORDERS = {
  name: (a, b) => a.name.localeCompare(b.name),
  size: (a, b) => b.size - a.size,
  modified: (a, b) => b.modified - a.modified,
};

const app = document.getElementById('app');
const part = (selector) => app.querySelector(selector);
const selection = part('#selection');
const columnItems = app.querySelectorAll('#columns menu-item-checkbox[value]');

export const selectedFiles = () => store.files.filter(({ id }) => selection.value.includes(id));

export function select(files) {
  selection.value = files.map(({ id }) => id);
}

function showSelection() {
  const { rows } = part('#rows');
  const selected = selection.value;
  for (const row of rows) row.classList.toggle('selected', selected.includes(row.dataset.id));
  for (const control of app.querySelectorAll('[data-needs-selection]')) {
    // A button that is only aria-disabled keeps focus and its tooltip.
    if (control.localName === 'button') control.setAttribute('aria-disabled', !selected.length);
    else control.disabled = !selected.length;
  }
  part('#count').textContent = `${selected.length} of ${rows.length} selected`;
}

function showColumns(order) {
  for (const { value, checked } of columnItems) {
    for (const cell of app.querySelectorAll(`[data-column=${value}]`)) cell.hidden = !checked;
  }
  part('[aria-sort]')?.removeAttribute('aria-sort');
  part(`thead [data-column=${order}]`).setAttribute('aria-sort', order === 'name' ? 'ascending' : 'descending');
}

export function render() {
  const order = part('#sort [checked]').value;
  const list = store.files.filter(({ starred }) => starred || !part('#starred-only').checked).sort(ORDERS[order]);
  const files = caseInsensitiveSearch({ list, query: part('#search').value, whitespace: 'trim' });
  showRows(files);
  showColumns(order);
  showSelection();
  part('#no-files').hidden = files.length > 0;
  part('#undo').disabled = !store.canUndo;
  app.classList.toggle('compact', part('#compact').checked);
}

selection.addEventListener('value-change', showSelection);
part('#search').addEventListener('input', render);
for (const menu of ['#view-menu', '#columns']) part(menu).addEventListener('choose', render);

let wasPhone;
watchAppSize(({ isPhone }) => {
  if (isPhone === wasPhone) return;
  wasPhone = isPhone;
  // A phone starts with the names alone.
  for (const item of columnItems) item.checked = !isPhone;
  render();
});
