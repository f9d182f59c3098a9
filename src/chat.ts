export { createAgUiHandler, createChatHandler } from "@smolact/ui/chat";
