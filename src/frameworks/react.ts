import type {} from 'react';
import type { BareTags } from './react/props.js';

export * from './generated/react-components.js';

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React keeps its tags there.
  namespace JSX {
    interface IntrinsicElements extends BareTags {}
  }
}
