const VERTICAL = ['above', 'inner-top', 'center', 'inner-bottom', 'below'] as const;
const HORIZONTAL = ['left', 'inner-left', 'center', 'inner-right', 'right'] as const;
const LOGICAL = ['start', 'inner-start', 'center', 'inner-end', 'end'] as const;
const VERTICAL_ALIASES = ['top', 'inner-top', 'center', 'inner-bottom', 'bottom'] as const;

type Vertical = (typeof VERTICAL)[number];
type Horizontal = (typeof HORIZONTAL)[number];
type VerticalWord = Vertical | (typeof VERTICAL_ALIASES)[number];
type HorizontalWord = Horizontal | (typeof LOGICAL)[number];

/** A vertical and a horizontal word, in either order. One that is left out is `center`. */
export type Placement =
  VerticalWord | HorizontalWord | `${VerticalWord} ${HorizontalWord}` | `${HorizontalWord} ${VerticalWord}`;

/** One of the 25 placements, in physical words. */
export type ActualPlacement = `${Vertical} ${Horizontal}`;

/** A place along one axis: -2 before the anchor, -1 inside its start, 0 centred, 1 inside its end, 2 after it. */
export type Side = number;

export const CENTER: Side = 0;
export const OUTSIDE: Side = 2;

export const PLACEMENT_CHOICES = `one of ${VERTICAL.join(', ')} and one of ${[
  ...new Set([...HORIZONTAL, ...LOGICAL]),
].join(', ')}`;

function sideOf(words: readonly string[], word: string): Side | undefined {
  const index = words.indexOf(word);
  return index < 0 ? undefined : index - OUTSIDE;
}

/** The sides that a placement names, or `undefined` if it makes no sense. */
export function parsePlacement(placement: string, rtl = false): { x: Side; y: Side } | undefined {
  const read = (vertical = 'center', horizontal = 'center'): { x: Side; y: Side } | undefined => {
    const y = sideOf(VERTICAL, vertical) ?? sideOf(VERTICAL_ALIASES, vertical);
    const x = sideOf(HORIZONTAL, horizontal) ?? sideOf(rtl ? [...LOGICAL].reverse() : LOGICAL, horizontal);
    return x === undefined || y === undefined ? undefined : { x, y };
  };
  const [first, second, extra] = placement.trim().toLowerCase().split(/\s+/);
  return extra ? undefined : (read(first, second) ?? read(second, first));
}

export const namePlacement = (x: Side, y: Side): ActualPlacement =>
  `${VERTICAL[y + OUTSIDE]} ${HORIZONTAL[x + OUTSIDE]}`;
