// Stands in for Preact, so that the build does not need it. demo/frameworks/preact checks against the real one.
declare module 'preact' {
  export type HTMLAttributes<Element> = { element?: Element };
}
