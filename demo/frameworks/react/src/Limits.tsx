import { useEffect, useRef, useState } from 'react';
import type { MenuButtonElement, MenuEntry } from 'roving-elements';
import {
  AriaCheckbox,
  CheckboxGroup,
  CssTransition,
  MenuButton,
  MenuData,
  MenuItemRadio,
} from 'roving-elements/react.js';

const EXTRAS: MenuEntry[] = [{ label: 'Napkins', type: 'checkbox', checked: false }];

/** Controls that refuse changes, and ones that React leaves alone. */
export function Limits() {
  const [toppings, setToppings] = useState(['Ham']);
  const [chosen, setChosen] = useState(0);
  const [stages, setStages] = useState<string[]>([]);
  const [canShow, setCanShow] = useState(false);
  const menu = useRef<MenuButtonElement>(null);
  useEffect(() => setCanShow(typeof menu.current?.show === 'function'), []);

  return (
    <form id="limits" data-chosen={chosen} data-stages={stages.join()} data-can-show={canShow}>
      <CheckboxGroup
        label="Two toppings at most"
        value={toppings}
        onValueChange={({ value }) => value.length <= 2 && setToppings(value)}
      >
        {['Ham', 'Olives', 'Egg'].map((topping) => (
          <AriaCheckbox key={topping} value={topping}>
            {topping}
          </AriaCheckbox>
        ))}
      </CheckboxGroup>
      <AriaCheckbox id="cheese" checked>
        Cheese, always
      </AriaCheckbox>
      <AriaCheckbox id="cutlery" className="extra" defaultChecked disabled={false} hidden={false}>
        Cutlery
      </AriaCheckbox>
      <MenuButton id="order" label="Order" keepOpen ref={menu} onChoose={() => setChosen(chosen + 1)}>
        <MenuItemRadio checked>Collect</MenuItemRadio>
        <MenuItemRadio checked={false}>Deliver</MenuItemRadio>
        <MenuData items={EXTRAS} />
      </MenuButton>
      <CssTransition open onStageChange={({ stage }) => setStages([...stages, stage])}>
        <button id="reset" type="reset">
          Reset
        </button>
      </CssTransition>
    </form>
  );
}
