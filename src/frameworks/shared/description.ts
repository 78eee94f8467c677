/** What the glue for a framework needs to know of an element. */
export interface Description {
  tag: string;
  /** The attribute of each property that has one. */
  attributes: Record<string, string>;
  /** The boolean properties. */
  flags: string[];
  /** The properties that have no attribute, or that take more than an attribute can hold. */
  unserializable: string[];
  events: string[];
  /** The state that a user changes, and the event that tells of it. */
  model?: { property: string; event: string };
}
