// The value codec needs nothing but the language, so that it also runs inside sandboxes.
export { fromBase64, TYPED_ARRAYS, toBase64 } from "./bytes";
export { decode, defineField, fromJson } from "./decode";
export { encode, type Json, toJson, ValueTooLargeError } from "./encode";
export { encodeData } from "./encode-data";
