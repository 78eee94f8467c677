'use client';

import Link from 'next/link';
import { useEffect, useRef } from 'react';
import type { FixedPopoverElement } from 'roving-elements';
import type {} from 'roving-elements/react.js';
import { FILES, useSettings } from '../state';
import { useBind } from './use-bind';

export default function Page() {
  const { files, setFiles, fruits, setFruits, setFruit, details, setDetails, json } = useSettings();
  const bind = useBind();

  const popover = useRef<FixedPopoverElement>(null);
  useEffect(() => void popover.current!.toggleAttribute('open', details), [details]);

  return (
    <main>
      <checkbox-group label="Files" name="files" value={bind(files)} onvalue-change={bind((e) => setFiles(e.value))}>
        <aria-checkbox id="all" select-all>
          All files
        </aria-checkbox>
        {FILES.map((file) => (
          <aria-checkbox key={file} value={file}>
            {file}
          </aria-checkbox>
        ))}
      </checkbox-group>
      <button id="only-text" onClick={() => setFiles(['c.txt'])}>
        Only text
      </button>

      <menu-button id="fruit" label="Fruit">
        <menu-data items={bind(fruits)} onchoose={bind((e) => setFruit(e.value))} />
      </menu-button>
      <button id="add-fruit" onClick={() => setFruits([...fruits, 'Plum'])}>
        Add a fruit
      </button>

      <button id="info">Details</button>
      <fixed-popover
        for="info"
        ref={popover}
        onopen={bind(() => setDetails(true))}
        onclose={bind(() => setDetails(false))}
      >
        <button id="done" onClick={() => setDetails(false)}>
          Done
        </button>
        <Link id="about" href="/about">
          About
        </Link>
      </fixed-popover>
      <button id="show-details" onClick={() => setDetails(true)}>
        Show the details
      </button>
      <pre id="state">{json}</pre>
    </main>
  );
}
