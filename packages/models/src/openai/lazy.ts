// What a model needs only once it sends a request.
export { chunksOf, readChat } from "./chat-reply";
export { readResponses, replyOf } from "./responses-reply";
export { adaptedFetch } from "./transport";
