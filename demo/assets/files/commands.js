// What the menus, buttons and keys do. A command takes the files to act on, and may give a message for the status bar.
import { rowOf } from './rows.js';
import { newFile, sampleFiles, store } from './store.js';
import { render, select } from './view.js';

const renamePopover = document.getElementById('rename');
const renameForm = renamePopover.querySelector('form');
const confirmDialog = document.getElementById('confirm');

export const nameOf = (files) => (files.length === 1 ? files[0].name : `${files.length} files`);

function add(list) {
  const files = list.map(newFile);
  store.add(files);
  return `Added ${nameOf(files)}.`;
}

const COMMANDS = {
  add,
  newDocument: () => add([{ name: 'Untitled.md' }]),
  newSpreadsheet: () => add([{ name: 'Untitled.csv' }]),
  duplicate: (files) => add(files.map((file) => ({ ...file, name: file.name.replace(/(\.[^.]*)?$/, ' copy$1') }))),
  selectAll: () => select(store.files),
  selectNone: () => select([]),
  selectTeam: ([{ team }]) => select(store.files.filter((file) => file.team === team)),
  star(files) {
    const starred = files.some((file) => !file.starred);
    store.edit(files, { starred });
    return `${starred ? 'Starred' : 'Took the star from'} ${nameOf(files)}.`;
  },
  move(files, folder) {
    store.remove(files);
    return `Moved ${nameOf(files)} to ${folder}.`;
  },
  rename([file]) {
    const field = renameForm.elements.name;
    field.value = file.name;
    renameForm.onsubmit = (event) => {
      event.preventDefault();
      renamePopover.close();
      run('setName', [file], field.value.trim());
    };
    renamePopover.show({ fixedTo: rowOf(file).querySelector('.name') });
    field.select();
  },
  setName(files, name) {
    store.edit(files, { name });
    return `Renamed ${nameOf(files)} to ${name}.`;
  },
  delete(files) {
    confirmDialog.querySelector('h2').textContent = `Delete ${nameOf(files)}?`;
    confirmDialog.returnValue = '';
    confirmDialog.onclose = () => confirmDialog.returnValue && run('remove', files);
  },
  remove(files) {
    store.remove(files);
    return `Deleted ${nameOf(files)}. Undo is in the Edit menu.`;
  },
  undo() {
    store.undo();
    return 'Undone.';
  },
  reset() {
    store.replace(sampleFiles());
    return 'Restored the sample files.';
  },
};

export function run(command, files, detail) {
  document.getElementById('message').textContent = COMMANDS[command](files, detail) ?? '';
  render();
}
