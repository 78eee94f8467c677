import 'roving-elements/svelte.js';
