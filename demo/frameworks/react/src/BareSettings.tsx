import { useEffect, useRef } from 'react';
import 'roving-elements';
import type { FixedPopoverElement } from 'roving-elements';
import type {} from 'roving-elements/react.js';
import { FILES, SIZES, useSettings } from './state';

export function BareSettings() {
  const { terms, files, tasks, fruits, bold, size, details, more, json, send, ...set } = useSettings();
  const { setTerms, setFiles, setTasks, setFruits, setFruit, setBold, setSize, setDetails, setMore } = set;

  const popover = useRef<FixedPopoverElement>(null);
  useEffect(() => {
    popover.current!.open = details;
  }, [details]);

  return (
    <main>
      <form onSubmit={send}>
        <aria-checkbox
          id="terms"
          name="terms"
          required
          checked={terms}
          onchange={(event) => setTerms(event.currentTarget.checked)}
        >
          I accept the terms
        </aria-checkbox>
        <checkbox-group label="Files" name="files" value={files} onvalue-change={(event) => setFiles(event.value)}>
          <aria-checkbox id="all" select-all>
            All files
          </aria-checkbox>
          {FILES.map((file) => (
            <aria-checkbox key={file} value={file}>
              {file}
            </aria-checkbox>
          ))}
        </checkbox-group>
        <button id="only-text" type="button" onClick={() => setFiles(['c.txt'])}>
          Only text
        </button>
        <button id="send">Send</button>
        <app-tooltip for="send">Sends the form</app-tooltip>
      </form>

      <menu-button id="tasks" label="Tasks" keepOpen>
        {tasks.map((task) => (
          <menu-item
            key={task}
            onchoose={() => setTasks(tasks.toReversed())}
            onKeyDown={({ key }) => key === 'Delete' && setTasks(tasks.filter((each) => each !== task))}
          >
            {task}
          </menu-item>
        ))}
        <menu-item onchoose={() => setTasks([...tasks, `Task ${tasks.length + 1}`])}>Add</menu-item>
      </menu-button>

      <menu-button id="fruit" label="Fruit">
        <menu-data items={fruits} onchoose={(event) => setFruit(event.value)} />
      </menu-button>
      <button id="add-fruit" onClick={() => setFruits([...fruits, 'Plum'])}>
        Add a fruit
      </button>

      <menu-button id="format" label="Format" keepOpen={false}>
        <menu-item-checkbox checked={bold} onchange={(event) => setBold(event.currentTarget.checked)}>
          Bold
        </menu-item-checkbox>
        {SIZES.map((each) => (
          <menu-item-radio key={each} checked={size === each} onchange={() => setSize(each)}>
            {each}
          </menu-item-radio>
        ))}
      </menu-button>

      <button id="info">Details</button>
      <fixed-popover for="info" ref={popover} onopen={() => setDetails(true)} onclose={() => setDetails(false)}>
        <button id="done" onClick={() => setDetails(false)}>
          Done
        </button>
        <a id="about" href="#/about">
          About
        </a>
      </fixed-popover>
      <button id="show-details" onClick={() => setDetails(true)}>
        Show the details
      </button>

      <button id="toggle" onClick={() => setMore(!more)}>
        More
      </button>
      <css-transition open={more}>
        <p id="more">There is more.</p>
      </css-transition>

      <aria-checkbox id="cheese" checked onClick={(event) => event.preventDefault()}>
        Cheese, always
      </aria-checkbox>
      <pre id="state">{json}</pre>
    </main>
  );
}
