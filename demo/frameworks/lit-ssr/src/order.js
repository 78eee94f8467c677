import { html } from 'lit';

const FRUITS = ['Apple', 'Pear'];
const findNotices = () => document.querySelector('#notices');

export const orderForm = (isGift = true) => html`
  <aria-checkbox id="gift" .checked=${isGift}>Wrap it</aria-checkbox>
  <aria-checkbox id="bill" .checked=${!isGift}>Put the bill in</aria-checkbox>
  <menu-button id="fruit" label="Fruit"><menu-data .items=${FRUITS}></menu-data></menu-button>
  <app-portal .into=${findNotices}><p id="notice">Sent today</p></app-portal>
`;
