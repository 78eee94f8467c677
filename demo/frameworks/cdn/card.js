import { configure, discover } from './node_modules/roving-elements/dist/cdn/auto.js';

configure({ hoverDelay: 500 });

const root = document.querySelector('#card').attachShadow({ mode: 'open' });
root.append(document.createElement('css-transition'));
await discover(root);
