// The front page's file manager: connects its menus and buttons to the commands. Its keys are in the markup.
import { nameOf, run } from './commands.js';
import { fileAt } from './rows.js';
import { selectedFiles } from './view.js';

const on = (id, type, listener) => document.getElementById(id).addEventListener(type, listener);

/** The files that a menu or a key is for, its row's first. Within the selection, a row stands for all of it. */
function filesFor(source) {
  const file = fileAt(source);
  return file ? [...new Set([file, ...(source.matches('tr.selected') ? selectedFiles() : [])])] : selectedFiles();
}

on('app', 'choose', ({ item, value, source, data }) => {
  if (item.localName !== 'menu-item' || item.href) return;
  // A menu closes and gives focus back right after `choose`, and a command may move or remove what it gives it to.
  queueMicrotask(() => run(data ? 'move' : value, filesFor(source), value));
});

on('add-files', 'change', ({ target }) => {
  const files = [...target.files].map(({ name, size }) => ({ name, size }));
  run('add', files);
});

on('actions', 'click', ({ target }) => {
  const button = target.closest('button[aria-disabled=false]');
  if (button) run(button.value, selectedFiles());
  if (button?.value === 'delete') document.getElementById('confirm').showModal();
});

on('rows', 'click', ({ target }) => target.matches('.team-card button') && run(target.value, [fileAt(target)]));

const foldersIn = async (listing, { signal }) => (await fetch(`assets/files/${listing}.json`, { signal })).json();

// One menu serves every row's button, and one every right-click. `source` tells which row it is for.
for (const menu of document.querySelectorAll('#row-menu, #row-context-menu')) {
  menu.append(document.importNode(document.getElementById('file-commands').content, true));
  const folders = menu.querySelector('menu-data');
  folders.load = (request) => foldersIn('folders', request);
  folders.itemOptions = ({ listing }) => ({ load: listing && ((request) => foldersIn(listing, request)) });

  on(menu.id, 'before-open', ({ source }) => {
    const files = filesFor(source);
    const isStarred = files.every(({ starred }) => starred);
    menu.menuLabel = nameOf(files);
    menu.querySelector('[value=star] span').textContent = isStarred ? 'Remove the star' : 'Star';
    source.closest('tr').classList.add('in-use');
  });
  on(menu.id, 'close', () => document.querySelector('.in-use')?.classList.remove('in-use'));
}
