/** The base image, with its memory deflated and in base64. */
declare const image: Omit<import("../src/local/turns").BaseImage, "memory"> & { memory: string };
export default image;
