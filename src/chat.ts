export {
  type AgUiHandlerOptions,
  type ChatHandlerOptions,
  createAgUiHandler,
  createChatHandler,
} from "@smolact/ui/chat";
