export { onAbort, unlessAborted } from "./abort";
export { isPlainObject, requireCount, requireOneOf } from "./checks";
export { decodeAs, decodeText } from "./decode-text";
export { environment, needsNode, randomId, toHex } from "./environment";
export { failureOf, messageOf } from "./errors";
export { missingPeer } from "./missing-peer";
export { Pace, pause } from "./pace";
export { type Hash, inspect, sha256 } from "./platform-node";
export { fromBase64, fromJson, type Json, toBase64, toJson } from "./values";
