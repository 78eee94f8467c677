import { StrictMode, type ReactNode } from 'react';
import { useIsAbout } from './state';

export function App({ children }: { children: ReactNode }) {
  const about = (
    <a id="home" href="#/">
      Back to the settings
    </a>
  );
  return <StrictMode>{useIsAbout() ? about : children}</StrictMode>;
}
