const STEP = 20;
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** A press that moves less than this, in px, is a click. */
const CLICK_SLACK = 4;

/** Lets pointer and arrow keys move a button about the viewport. Gives a function that puts it back. */
export function makeMovable(button, onMove) {
  let offset = { x: 0, y: 0 };
  let grip;

  function place(x, y) {
    offset = { x, y };
    button.style.translate = `${x}px ${y}px`;
    onMove();
  }

  function moveBy(x, y) {
    const { left, right, top, bottom } = button.getBoundingClientRect();
    const { clientWidth, clientHeight } = document.documentElement;
    place(
      offset.x + Math.max(-left, Math.min(x, clientWidth - right)),
      offset.y + Math.max(-top, Math.min(y, clientHeight - bottom)),
    );
  }

  const putBack = () => place(0, 0);

  button.addEventListener('pointerdown', ({ pointerId, clientX, clientY }) => {
    button.setPointerCapture(pointerId);
    grip = { x: clientX - offset.x, y: clientY - offset.y, isDrag: false };
  });
  button.addEventListener('pointermove', ({ pointerId, clientX, clientY }) => {
    if (!button.hasPointerCapture(pointerId)) return;
    const [x, y] = [clientX - grip.x - offset.x, clientY - grip.y - offset.y];
    grip.isDrag ||= Math.hypot(x, y) > CLICK_SLACK;
    if (grip.isDrag) moveBy(x, y);
  });
  // The click that ends a drag is no click on the button.
  addEventListener(
    'click',
    (event) => grip?.isDrag && event.detail && button.contains(event.target) && event.stopPropagation(),
    true,
  );
  button.addEventListener('keydown', (event) => {
    if (event.key === 'Home') putBack();
    else if (ARROWS[event.key]) moveBy(...ARROWS[event.key].map((sign) => sign * STEP));
    else return;
    event.preventDefault();
  });

  return putBack;
}
