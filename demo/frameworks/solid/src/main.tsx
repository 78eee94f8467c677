import 'roving-elements';
import { For } from 'solid-js';
import { createStore } from 'solid-js/store';
import { render } from 'solid-js/web';

function Settings() {
  const [state, set] = createStore({ files: ['a.pdf'], fruits: ['Apple', 'Pear'], fruit: '', details: false });

  return (
    <main>
      <checkbox-group
        label="Files"
        name="files"
        value={state.files}
        on:value-change={({ value }) => set('files', value)}
      >
        <aria-checkbox id="all" select-all>
          All files
        </aria-checkbox>
        <For each={['a.pdf', 'b.png', 'c.txt']}>{(file) => <aria-checkbox value={file}>{file}</aria-checkbox>}</For>
      </checkbox-group>
      <button id="only-text" onClick={() => set('files', ['c.txt'])}>
        Only text
      </button>

      <menu-button id="fruit" label="Fruit" keep-open={state.fruits.length > 5}>
        <menu-data items={state.fruits} on:choose={({ value }) => set('fruit', value)} />
      </menu-button>
      <button id="add-fruit" onClick={() => set('fruits', [...state.fruits, 'Plum'])}>
        Add a fruit
      </button>

      <button id="info">Details</button>
      <fixed-popover
        for="info"
        open={state.details}
        on:open={() => set('details', true)}
        on:close={() => set('details', false)}
      >
        <button id="done" onClick={() => set('details', false)}>
          Done
        </button>
      </fixed-popover>
      <button id="show-details" onClick={() => set('details', true)}>
        Show the details
      </button>

      <aria-checkbox id="frozen" readonly restore-mixed={state.details} prop:defaultChecked={state.details}>
        Frozen
      </aria-checkbox>
      <pre id="state">{JSON.stringify(state)}</pre>
    </main>
  );
}

render(Settings, document.getElementById('app')!);
