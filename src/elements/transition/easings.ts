export const ENTER_EASING = 'cubic-bezier(0, 0, 0.2, 1)';
export const EXIT_EASING = 'cubic-bezier(0.4, 0, 1, 1)';
