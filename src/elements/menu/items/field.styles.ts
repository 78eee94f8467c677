import { css } from 'lit';
import { focusRing, muted, radius } from '../../base/theme.js';

/** The text field of a text item and of a filter. */
export const fieldStyles = css`
  input {
    min-width: 0;
    min-height: max(var(--_row, 2rem) - 0.25rem, 24px);
    padding: 0.125rem 0.5rem;
    border: 1px solid ${muted};
    border-radius: calc(${radius} * 0.6);
    background: none;
    color: inherit;
    font: inherit;
    -webkit-user-select: text;
    user-select: text;
  }
  input::placeholder {
    color: ${muted};
    opacity: 1;
  }
  input:focus {
    outline: ${focusRing};
    outline-offset: -1px;
  }
  @media (pointer: coarse) {
    input {
      min-height: 44px;
      /* iOS zooms in on a smaller field. */
      font-size: max(1em, 16px);
    }
  }
`;
