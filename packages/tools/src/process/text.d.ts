declare module "#tool-process-text" {
  /** `main.ts` with the packages that it needs, as a CommonJS program. The build makes this module. */
  export const text: string;
}
