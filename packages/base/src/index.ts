export { onAbort, unlessAborted } from "./abort";
export { isPlainObject, requireCount, requireOneOf } from "./checks";
export { decodeAs, decodeText } from "./decode-text";
export { failureOf, messageOf } from "./errors";
export { missingPeer } from "./missing-peer";
export { Pace, pause } from "./pace";
export { fromJson, type Json, toJson } from "./values";
