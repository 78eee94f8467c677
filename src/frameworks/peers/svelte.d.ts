// Stands in for Svelte, so that the build does not need it. demo/frameworks/sveltekit checks against the real one.
declare module 'svelte/elements' {
  export type HTMLAttributes<Element> = { element?: Element };
}
