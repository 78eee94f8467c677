import { hydrate } from '@lit-labs/ssr-client';
import 'roving-elements';
import 'roving-elements/base.css';
import { orderForm } from './order.js';

const container = document.querySelector('#order');
if (container.hasChildNodes()) hydrate(orderForm(), container);
