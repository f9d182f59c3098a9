declare module "*.br" {
  /** The build puts the file in as base64. */
  const base64: string;
  export default base64;
}
