import type { ChatState, Update } from "../protocol";
import { addressOf, byId, element } from "./dom";
import { showQuestions } from "./questions";
import { Transcript } from "./transcript";

const RETRY_MS = 1500;
const STATUS = { idle: "", running: "Working…", paused: "Waiting for you" };
const [task, picker, scroller] = [
  byId<HTMLTextAreaElement>("task"),
  byId<HTMLInputElement>("files"),
  byId("scroller"),
];

let chat = "";
let files: File[] = [];
let state: ChatState = "idle";
let maxUploadBytes = Number.POSITIVE_INFINITY;
let following = new AbortController();

async function request(path: string, init?: RequestInit): Promise<Response> {
  const response = await fetch(addressOf(path), init);
  if (!response.ok) throw new Error(await response.text());
  return response;
}

function complain(error: unknown): false {
  byId("problem").textContent =
    error instanceof TypeError ? "The server cannot be reached." : (error as Error).message;
  return false;
}

function post(action: string, fields: Record<string, string> = {}, attached: File[] = []): Promise<boolean> {
  const body = new FormData();
  for (const [name, value] of Object.entries(fields)) body.append(name, value);
  for (const file of attached) body.append("file", file);
  byId("problem").textContent = "";
  return request(`chats/${chat}/${action}`, { method: "POST", body }).then(() => true, complain);
}

async function showChats(): Promise<void> {
  const about: { title: string; maxUploadBytes: number; chats: { name: string; title: string }[] } = await (
    await request("chats")
  ).json();
  maxUploadBytes = about.maxUploadBytes;
  document.title = about.title;
  byId("title").textContent = about.title;
  byId("past").replaceChildren(
    ...about.chats.map(({ name, title }) =>
      element("a", { href: `#${name}`, title, ariaCurrent: name === chat ? "page" : null }, title),
    ),
  );
}

function showFiles(next: File[]): void {
  files = next;
  const chip = (file: File): HTMLElement =>
    element(
      "button",
      {
        type: "button",
        className: "chip",
        ariaLabel: `Remove ${file.name}`,
        onclick: () => showFiles(files.filter((each) => each !== file)),
      },
      `${file.name} ×`,
    );
  byId("chosen").replaceChildren(...files.map(chip));
}

function showState(update: Extract<Update, { type: "state" }>): void {
  state = update.state;
  byId("status").textContent = STATUS[update.questions.length > 0 ? "paused" : state];
  byId("send").hidden = state === "running";
  byId<HTMLButtonElement>("send").disabled = state === "paused";
  byId("stop").hidden = state === "idle";
  byId("diverged").hidden = update.diverged === undefined;
  byId("change").textContent = update.diverged ?? "";
  showQuestions(byId("questions"), update.questions, (fields) =>
    post("decide", fields).then(() => task.focus()),
  );
}

/** The server sends the whole chat and then what happens, so a reload and a lost connection are the same thing. */
async function follow(signal: AbortSignal): Promise<void> {
  const { body } = await request(`chats/${chat}/updates`, { signal });
  const reader = (body as ReadableStream).pipeThrough(new TextDecoderStream()).getReader();
  let transcript = new Transcript(byId("turns"), chat);
  byId("problem").textContent = "";
  let rest = "";
  for (let piece = await reader.read(); !piece.done && !signal.aborted; piece = await reader.read()) {
    const lines = piece.value.split("\n");
    lines[0] = rest + lines[0];
    rest = lines.pop() ?? "";
    const atEnd = scroller.scrollHeight - scroller.scrollTop - scroller.clientHeight < 80;
    for (const update of lines.map((line): Update => JSON.parse(line))) {
      if (update.type === "state") {
        showState(update);
        transcript.showWaiting(update.questions);
      } else if (update.type === "clear") transcript = new Transcript(byId("turns"), chat);
      else transcript.draw(update);
    }
    if (atEnd) scroller.scrollTop = scroller.scrollHeight;
  }
}

async function openChat(): Promise<void> {
  if (!/^#\w+$/.test(location.hash))
    history.replaceState(null, "", `#${crypto.getRandomValues(new Uint32Array(2)).join("")}`);
  chat = location.hash.slice(1);
  following.abort();
  following = new AbortController();
  const { signal } = following;
  task.value = sessionStorage.getItem(chat) ?? "";
  byId("menu").ariaExpanded = "false";
  task.focus();
  while (!signal.aborted) {
    await Promise.all([showChats(), follow(signal)]).catch((error) => signal.aborted || complain(error));
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
  }
}

async function send(): Promise<void> {
  const text = task.value;
  if (state !== "idle" || !text.trim()) return;
  if (files.reduce((sum, { size }) => sum + size, 0) > maxUploadBytes)
    return void complain(
      new Error(`A message and its files may have ${maxUploadBytes.toLocaleString("en")} bytes.`),
    );
  if (!(await post("send", { task: text }, files))) return;
  if (task.value === text) task.value = "";
  sessionStorage.removeItem(chat);
  showFiles([]);
  scroller.scrollTop = scroller.scrollHeight;
  await showChats().catch(complain);
}

byId("composer").onsubmit = (event) => {
  event.preventDefault();
  send();
};
task.oninput = () => sessionStorage.setItem(chat, task.value);
task.onkeydown = (event) => {
  if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
  event.preventDefault();
  send();
};
picker.onchange = () => {
  showFiles([...files, ...(picker.files ?? [])]);
  picker.value = "";
};
byId("attach").onclick = () => picker.click();
byId("stop").onclick = () => post("stop").then(() => task.focus());
byId("recover").onclick = () => post("recover").then(() => task.focus());
byId("new").onclick = () => location.assign("#");
byId("menu").onclick = () =>
  byId("menu").setAttribute("aria-expanded", String(byId("menu").ariaExpanded !== "true"));
addEventListener("hashchange", openChat);
openChat();
