'use client';

import Link from 'next/link';
import { AriaCheckbox, CheckboxGroup, FixedPopover, MenuButton, MenuData } from 'roving-elements/react.js';
import { FILES, useSettings } from './state';

export function Settings() {
  const { files, setFiles, fruits, setFruits, setFruit, details, setDetails, json } = useSettings();

  return (
    <>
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
      <button id="only-text" onClick={() => setFiles(['c.txt'])}>
        Only text
      </button>

      <MenuButton id="fruit" label="Fruit">
        <MenuData items={fruits} onChoose={(event) => setFruit(event.value)} />
      </MenuButton>
      <button id="add-fruit" onClick={() => setFruits([...fruits, 'Plum'])}>
        Add a fruit
      </button>

      <button id="info">Details</button>
      <FixedPopover for="info" open={details} onOpen={() => setDetails(true)} onClose={() => setDetails(false)}>
        <button id="done" onClick={() => setDetails(false)}>
          Done
        </button>
        <Link id="about" href="/about">
          About
        </Link>
      </FixedPopover>
      <button id="show-details" onClick={() => setDetails(true)}>
        Show the details
      </button>
      <pre id="state">{json}</pre>
    </>
  );
}
