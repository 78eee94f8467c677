import { createRoot, hydrateRoot } from 'react-dom/client';
import 'roving-elements/base.css';
import { App } from './App';
import { Settings } from './Settings';

const container = document.getElementById('app')!;
const app = (
  <App>
    <Settings />
  </App>
);

if (container.hasChildNodes()) hydrateRoot(container, app);
else createRoot(container).render(app);
