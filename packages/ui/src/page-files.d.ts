declare module "#page" {
  /** The text of each file of the page, by name. The build makes this module. */
  export const files: Record<string, string>;
}
