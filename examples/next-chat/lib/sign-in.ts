// A MOCK of your app's own sign-in. It believes any name, so anyone can be anyone. Do not deploy it.

import { cookies } from "next/headers";

const COOKIE = "next-chat-user";

/** The id of the signed-in user, if there is one. */
export async function currentUser(): Promise<string | undefined> {
  return (await cookies()).get(COOKIE)?.value;
}

/** Signs in the name in a form. A form with no name signs out. */
export async function switchUser(form: FormData): Promise<void> {
  "use server";
  const name = String(form.get("name") ?? "").trim();
  (await cookies()).set(COOKIE, name, { httpOnly: true, sameSite: "lax" });
}
