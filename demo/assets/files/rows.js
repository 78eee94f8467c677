// The table's rows. A file keeps its row, so that focus and selection outlast a change.
import { daysSince, store, TEAMS } from './store.js';

const KINDS = [
  { pattern: /\.(csv|xlsx?)$/i, icon: 'table', tone: 'green' },
  { pattern: /\.(jpe?g|png|gif|svg|webp)$/i, icon: 'picture', tone: 'violet' },
  { pattern: /\.(html|css|js|ts|json)$/i, icon: 'code', tone: 'amber' },
  { pattern: /^/, icon: 'text', tone: 'blue' },
];

const body = document.getElementById('rows');
const template = document.getElementById('file-row');
const relativeTime = new Intl.RelativeTimeFormat('en', { numeric: 'auto' });

const formatSize = (bytes) => (bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`);

export const rowOf = (file) => body.querySelector(`[data-id="${file.id}"]`);

/** The file whose row holds an element, if any. */
export const fileAt = (element) => store.files.find(({ id }) => id === element?.closest('tr')?.dataset.id);

function createRow({ id }) {
  const row = document.importNode(template.content.firstElementChild, true);
  row.dataset.id = row.querySelector('aria-checkbox').value = id;
  row.querySelector('.team').id = row.querySelector('fixed-popover').htmlFor = `team-${id}`;
  return row;
}

function fillRow(row, file) {
  const part = (selector) => row.querySelector(selector);
  const kind = KINDS.find(({ pattern }) => pattern.test(file.name));
  const teamFiles = store.files.filter(({ team }) => team === file.team).length;
  const texts = {
    '.name': file.name,
    '.team': file.team,
    '.team-card strong': file.team,
    '.team-card .about': TEAMS[file.team].about,
    '.team-card button': teamFiles > 1 ? `Select its ${teamFiles} files` : 'Select its file',
    '[data-column=size] bdi': formatSize(file.size),
    '[data-column=modified] bdi': relativeTime.format(-daysSince(file.modified), 'day'),
  };
  for (const [selector, text] of Object.entries(texts)) part(selector).textContent = text;
  part('aria-checkbox').setAttribute('aria-label', file.name);
  part('menu-button').setAttribute('aria-label', `Actions for ${file.name}`);
  part('.kind use').setAttribute('href', `#icon-${kind.icon}`);
  part('.kind').dataset.tone = kind.tone;
  part('[data-column=team]').dataset.tone = TEAMS[file.team].tone;
  part('.star').toggleAttribute('hidden', !file.starred);
}

/** Shows these files, in this order. */
export function showRows(files) {
  const focused = body.contains(document.activeElement) ? document.activeElement : null;
  const focusedIndex = focused?.closest('tr').sectionRowIndex;
  const rows = files.map((file) => rowOf(file) ?? createRow(file));
  for (const row of [...body.rows]) if (!rows.includes(row)) row.remove();
  rows.forEach((row, index) => {
    fillRow(row, files[index]);
    if (body.rows[index] !== row) body.insertBefore(row, body.rows[index] ?? null);
  });

  // A row that moves loses focus. One that has gone hands it to the row that took its place.
  if (!focused || focused === document.activeElement) return;
  const heir = (rows[focusedIndex] ?? rows.at(-1))?.querySelector('aria-checkbox') ?? document.getElementById('all');
  (focused.isConnected ? focused : heir).focus();
}
