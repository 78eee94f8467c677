// Never run: the build fails if one of these mistakes is accepted.
import { AriaCheckbox, FixedPopover, MenuData, MenuDefaults } from 'roving-elements/react.js';

export const accepted = <FixedPopover delay={0} trigger="hover" onClose={({ reason }) => reason === 'escape'} />;
// @ts-expect-error: no such trigger
export const keyword = <FixedPopover trigger="swipe" />;
// @ts-expect-error: no such reason
export const reason = <FixedPopover onClose={({ reason }) => reason === 'boredom'} />;
// @ts-expect-error: it can only be read
export const readOnly = <AriaCheckbox willValidate />;
// @ts-expect-error: it takes an array
export const items = <MenuData items="Apple" />;
export const loaded = <MenuData load={async ({ query }) => [query]} onLoadError={({ error }) => String(error)} />;
// @ts-expect-error: it takes a boolean
export const flag = <AriaCheckbox switch="yes" />;
// @ts-expect-error: no such position
export const defaults = <MenuDefaults sheetPosition="yonder" />;
