import { render } from 'preact';
import { useState } from 'preact/hooks';
import 'roving-elements';

function Settings() {
  const [files, setFiles] = useState(['a.pdf']);
  const [fruits, setFruits] = useState(['Apple', 'Pear']);
  const [fruit, setFruit] = useState('');
  const [details, setDetails] = useState(false);

  return (
    <main>
      <checkbox-group label="Files" name="files" value={files} onvalue-change={(event) => setFiles(event.value)}>
        <aria-checkbox id="all" select-all>
          All files
        </aria-checkbox>
        {['a.pdf', 'b.png', 'c.txt'].map((file) => (
          <aria-checkbox key={file} value={file}>
            {file}
          </aria-checkbox>
        ))}
      </checkbox-group>
      <button id="only-text" onClick={() => setFiles(['c.txt'])}>
        Only text
      </button>

      <menu-button id="fruit" label="Fruit" keepOpen={fruits.length > 5}>
        <menu-data items={fruits} onchoose={(event) => setFruit(event.value)} />
      </menu-button>
      <button id="add-fruit" onClick={() => setFruits([...fruits, 'Plum'])}>
        Add a fruit
      </button>

      <button id="info">Details</button>
      <fixed-popover for="info" open={details} onopen={() => setDetails(true)} onclose={() => setDetails(false)}>
        <button id="done" onClick={() => setDetails(false)}>
          Done
        </button>
      </fixed-popover>
      <button id="show-details" onClick={() => setDetails(true)}>
        Show the details
      </button>
      <pre id="state">{JSON.stringify({ files, fruit, details })}</pre>
    </main>
  );
}

render(<Settings />, document.getElementById('app')!);
