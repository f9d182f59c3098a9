import { type Agent, Chat } from "./chat";
import { HttpError } from "./http-error";
import { turnsOf } from "./stored-chat";

const MAX_OPEN = 200;
const MAX_RUNNING = 20;

/** The chats of all visitors. A chat's id starts with its visitor's name, so nobody can name another's. */
export class Chats {
  readonly #open = new Map<string, Chat>();

  constructor(private readonly agent: Agent) {}

  async get(visitor: string, name: string): Promise<Chat> {
    if (!/^\w{1,40}$/.test(name)) throw new HttpError(404, "There is no such chat.");
    const id = `${visitor}-${name}`;
    const past = this.#open.has(id) ? [] : await turnsOf(this.agent.store, id);
    const chat = this.#open.get(id) ?? new Chat(this.agent, id, past);
    if (!this.#open.has(id)) this.#makeRoom();
    this.#open.set(id, chat);
    return chat;
  }

  /** As `get`, but a chat that was open already catches up with the store, if that can be read. */
  async getCurrent(visitor: string, name: string): Promise<Chat> {
    await this.#open
      .get(`${visitor}-${name}`)
      ?.refresh()
      .catch(() => {});
    return this.get(visitor, name);
  }

  /** The newest comes first. */
  async list(visitor: string): Promise<{ name: string; title: string }[]> {
    const { store } = this.agent;
    const ids = new Set(
      [...this.#open.keys(), ...((await store?.list()) ?? [])].filter((id) => id.startsWith(`${visitor}-`)),
    );
    const found = [...ids].map(async (id) => {
      const chat = this.#open.get(id);
      const runs = chat ? [] : await turnsOf(store, id).catch(() => []);
      return {
        name: id.slice(visitor.length + 1),
        title: (chat?.title ?? runs[0]?.task ?? "").slice(0, 100),
        at: chat?.usedAt ?? runs.at(-1)?.startedAt ?? 0,
      };
    });
    return (await Promise.all(found)).filter(({ title }) => title).sort((a, b) => b.at - a.at);
  }

  requireRoomToRun(): void {
    const running = [...this.#open.values()].filter(({ state }) => state === "running");
    if (running.length >= MAX_RUNNING)
      throw new HttpError(429, `${MAX_RUNNING} runs are going on already. Try again soon.`);
  }

  async close(): Promise<void> {
    await Promise.all([...this.#open.values()].map((chat) => chat.close()));
    this.#open.clear();
  }

  /** An empty chat goes first, and then the one that was used longest ago. */
  #makeRoom(): void {
    if (this.#open.size < MAX_OPEN) return;
    const age = ({ title, usedAt }: Chat): number => (title ? usedAt : 0);
    const [oldest] = [...this.#open]
      .filter(([, { state }]) => state !== "running")
      .sort(([, a], [, b]) => age(a) - age(b));
    if (!oldest) return;
    this.#open.delete(oldest[0]);
    oldest[1].close().catch(() => {});
  }
}
