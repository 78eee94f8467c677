import {
  AppTooltip,
  AriaCheckbox,
  CheckboxGroup,
  CssTransition,
  FixedPopover,
  MenuButton,
  MenuData,
  MenuItem,
  MenuItemCheckbox,
  MenuItemRadio,
} from 'roving-elements/react.js';
import { Delivery } from './Delivery';
import { Limits } from './Limits';
import { FILES, SIZES, useSettings } from './state';

export function Settings() {
  const { terms, files, tasks, fruits, bold, size, details, more, json, send, ...set } = useSettings();
  const { setTerms, setFiles, setTasks, setFruits, setFruit, setBold, setSize, setDetails, setMore } = set;

  return (
    <main>
      <form onSubmit={send}>
        <AriaCheckbox
          id="terms"
          name="terms"
          required
          checked={terms}
          onChange={(event) => setTerms(event.currentTarget.checked)}
        >
          I accept the terms
        </AriaCheckbox>
        <CheckboxGroup label="Files" name="files" value={files} onValueChange={(event) => setFiles(event.value)}>
          <AriaCheckbox id="all" selectAll>
            All files
          </AriaCheckbox>
          {FILES.map((file) => (
            <AriaCheckbox key={file} value={file}>
              {file}
            </AriaCheckbox>
          ))}
        </CheckboxGroup>
        <button id="only-text" type="button" onClick={() => setFiles(['c.txt'])}>
          Only text
        </button>
        <button id="send">Send</button>
        <AppTooltip for="send">Sends the form</AppTooltip>
      </form>

      <MenuButton id="tasks" label="Tasks" keepOpen>
        {tasks.map((task) => (
          <MenuItem
            key={task}
            onChoose={() => setTasks(tasks.toReversed())}
            onKeyDown={({ key }) => key === 'Delete' && setTasks(tasks.filter((each) => each !== task))}
          >
            {task}
          </MenuItem>
        ))}
        <MenuItem onChoose={() => setTasks([...tasks, `Task ${tasks.length + 1}`])}>Add</MenuItem>
      </MenuButton>

      <MenuButton id="fruit" label="Fruit">
        <MenuData items={fruits} onChoose={(event) => setFruit(event.value)} />
      </MenuButton>
      <button id="add-fruit" onClick={() => setFruits([...fruits, 'Plum'])}>
        Add a fruit
      </button>

      <MenuButton id="format" label="Format" keepOpen={false}>
        <MenuItemCheckbox checked={bold} onChange={(event) => setBold(event.currentTarget.checked)}>
          Bold
        </MenuItemCheckbox>
        {SIZES.map((each) => (
          <MenuItemRadio key={each} checked={size === each} onChange={() => setSize(each)}>
            {each}
          </MenuItemRadio>
        ))}
      </MenuButton>

      <button id="info">Details</button>
      <FixedPopover for="info" open={details} onOpen={() => setDetails(true)} onClose={() => setDetails(false)}>
        <button id="done" onClick={() => setDetails(false)}>
          Done
        </button>
        <a id="about" href="#/about">
          About
        </a>
      </FixedPopover>
      <button id="show-details" onClick={() => setDetails(true)}>
        Show the details
      </button>

      <button id="toggle" onClick={() => setMore(!more)}>
        More
      </button>
      <CssTransition open={more}>
        <p id="more">There is more.</p>
      </CssTransition>

      <Limits />
      <pre id="state">{json}</pre>
      <Delivery />
    </main>
  );
}
