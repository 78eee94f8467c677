import { createRoot } from 'react-dom/client';
import { App } from './App';
import { BareSettings } from './BareSettings';

createRoot(document.getElementById('app')!).render(
  <App>
    <BareSettings />
  </App>,
);
