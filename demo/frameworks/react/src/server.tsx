import { renderToString } from 'react-dom/server';
import { App } from './App';
import { Settings } from './Settings';

export const render = () =>
  renderToString(
    <App>
      <Settings />
    </App>,
  );
