import { css } from 'lit';

export const enterEasing = css`cubic-bezier(0, 0, 0.2, 1)`;
export const exitEasing = css`cubic-bezier(0.4, 0, 1, 1)`;
