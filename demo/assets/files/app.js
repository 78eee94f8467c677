// The front page's file manager: connects its menus, buttons and keys to the commands.
import { configure } from 'roving-elements';
import { nameOf, run } from './commands.js';
import { fileAt, rowOf } from './rows.js';
import { TEAMS } from './store.js';
import { selectedFiles } from './view.js';

configure({ sheet: 'phone' });

const on = (id, type, listener) => document.getElementById(id).addEventListener(type, listener);

// A menu closes and gives focus back right after `choose`, and a command may move or remove what it gives it to.
const runOnceClosed = (...command) => queueMicrotask(() => run(...command));

for (const id of ['file-menu', 'edit-menu']) {
  on(id, 'choose', ({ item, value }) => item.localName === 'menu-item' && runOnceClosed(value, selectedFiles()));
}

on('add-files', 'change', ({ target }) => {
  const files = [...target.files].map(({ name, size }) => ({ name, size }));
  run('add', files);
});

on('actions', 'click', ({ target }) => {
  const button = target.closest('button[aria-disabled=false]');
  if (button) run(button.value, selectedFiles());
});

on('rows', 'click', ({ target }) => target.matches('.team-card button') && run(target.value, [fileAt(target)]));

/** The files that a row's menu is for, that row's first. A right-click within the selection is for all of it. */
function filesFor(source) {
  const file = fileAt(source);
  const selected = source.matches('tr.selected') ? selectedFiles() : [];
  return [...new Set([file, ...selected])];
}

// One menu serves every row's button, and one every right-click. `source` tells which row it is for.
for (const id of ['row-menu', 'row-context-menu']) {
  const menu = document.getElementById(id);
  menu.append(document.importNode(document.getElementById('file-commands').content, true));

  on(id, 'before-open', ({ source }) => {
    const files = filesFor(source);
    const isStarred = files.every(({ starred }) => starred);
    menu.menuLabel = nameOf(files);
    menu.querySelector('[value=rename]').disabled = files.length > 1;
    menu.querySelector('[value=star] span').textContent = isStarred ? 'Remove the star' : 'Star';
    menu.querySelector('menu-data').items = Object.keys(TEAMS).map((team) => ({
      label: team,
      type: 'radio',
      checked: files.every((file) => file.team === team),
    }));
    rowOf(files[0]).classList.add('in-use');
  });
  on(id, 'close', () => document.querySelector('.in-use')?.classList.remove('in-use'));
  on(id, 'choose', ({ source, value, data }) => runOnceClosed(data ? 'handOver' : value, filesFor(source), value));
}

on('app', 'keydown', (event) => {
  if (event.target.closest('input, [open]')) return;
  const file = fileAt(event.target);
  if (event.key === 'F2' && file) run('rename', [file]);
  else if (event.key === 'Delete' && selectedFiles().length) run('delete', selectedFiles());
  else if (event.key === 'z' && (event.ctrlKey || event.metaKey)) run('undo');
  else return;
  event.preventDefault();
});
