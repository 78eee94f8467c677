import { html, render as renderTemplate } from '@lit-labs/ssr';
import { collectResult } from '@lit-labs/ssr/lib/render-result.js';
import 'roving-elements';
import { orderForm } from './order.js';

const page = html`
  <checkbox-group label=${'Files <b>& "folders"</b>'} name="files">
    <aria-checkbox id="all" select-all>All files</aria-checkbox>
    <aria-checkbox value="a.pdf" checked>a.pdf</aria-checkbox>
    <aria-checkbox value="b.png">b.png</aria-checkbox>
  </checkbox-group>

  <menu-defaults sheet-size="half">
    <menu-bar label="Editor">
      <menu-button label="Help"><menu-item href="#help">Manual</menu-item></menu-button>
    </menu-bar>
  </menu-defaults>
  <menu-button id="format" label="Format">
    <menu-filter></menu-filter>
    <menu-item-checkbox>Bold</menu-item-checkbox>
    <menu-item-switch>Wrap</menu-item-switch>
    <menu-separator></menu-separator>
    <menu-group label="Size"><menu-item-radio checked>Small</menu-item-radio></menu-group>
    <menu-item-file>Import</menu-item-file>
    <menu-item-text label="Title" value="Draft"></menu-item-text>
    <menu-data></menu-data>
  </menu-button>
  <popup-menu><menu-item>Shared</menu-item></popup-menu>
  <context-menu for="info"><menu-item>Copy</menu-item></context-menu>

  <button id="info">Details</button>
  <fixed-popover for="info"><p id="parcels">Two parcels</p></fixed-popover>
  <hover-group><app-tooltip text="Saves a draft"><button id="save">Save</button></app-tooltip></hover-group>

  <css-transition><p id="closed">Closed</p></css-transition>
  <collapse-transition><p id="collapsed">Collapsed</p></collapse-transition>
  <collapse-transition open><p id="open">Open</p></collapse-transition>

  <layout-grid><grid-cell span="2">Cell</grid-cell></layout-grid>
  <grid-list><p>Tile</p></grid-list>
  <media-only size="desktop">Wide</media-only>
  <resize-observer>Measured</resize-observer>
  <app-portal disabled><p>In place</p></app-portal>
`;

export const render = () => collectResult(renderTemplate(page));

export const order = () => collectResult(renderTemplate(orderForm()));
