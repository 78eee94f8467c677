// Never run: the build fails if one of these mistakes is accepted.
export const accepted = <fixed-popover close-delay="0" offsetX={4} onafter-close={({ reason }) => reason === 'tab'} />;
// @ts-expect-error: no such placement
export const keyword = <app-tooltip placement="yonder" />;
// @ts-expect-error: no such field
export const field = <menu-button onchoose={(event) => event.detail} />;
// @ts-expect-error: it takes a boolean
export const flag = <aria-checkbox select-all="yes" />;
export const loaded = <menu-data load={async ({ query }) => [query]} onload-error={({ error }) => String(error)} />;
export const toggle = <aria-checkbox slot="footer" switch unchecked-value="no" />;
export const defaults = <menu-defaults sheet-position="bottom" />;
