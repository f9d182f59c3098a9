export { findOwnFile } from "./own-file";
export { isInside, realPath } from "./real-path";
export { writeAtomically } from "./write-atomically";
