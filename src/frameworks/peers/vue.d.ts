// Stands in for Vue, so that it need not be installed to build. demo/frameworks/vue checks against the real one.
declare module 'vue' {
  export interface HTMLAttributes {
    id?: string;
  }
  export type ReservedProps = object;
}
