import { createChatHandler } from "smolact/chat";
import { agent } from "@/lib/agent";
import { currentUser } from "@/lib/sign-in";

const handler = createChatHandler(agent, {
  identify: currentUser,
  context: (_request, { userId }) => ({ userId }),
  onError: console.error,
});

// POST answers a message or an approval, GET gives the stored chat, and DELETE removes it.
export { handler as DELETE, handler as GET, handler as POST };
