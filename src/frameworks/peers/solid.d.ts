// Stands in for Solid, so that the build does not need it. demo/frameworks/solid checks against the real one.
declare module 'solid-js' {
  export namespace JSX {
    type HTMLAttributes<Element> = { element?: Element };
  }
}
