import { currentUser, switchUser } from "@/lib/sign-in";
import { Chat } from "./chat";

export default async function Page() {
  const user = await currentUser();
  const modelId = process.env.SMOLACT_MODEL;
  return (
    <main>
      <header>
        <h1>Shop assistant</h1>
        {user && (
          <form className="row" action={switchUser}>
            {user} (mock sign-in) <button type="submit">Sign out</button>
          </form>
        )}
      </header>
      <p className="notice">
        {modelId ? `The model is ${modelId}.` : "The model is SCRIPTED. Set SMOLACT_MODEL to use a real one."}
      </p>
      {user ? <Chat key={user} /> : <SignIn />}
    </main>
  );
}

function SignIn() {
  return (
    <>
      <p>This is a mock of your app's own sign-in. It believes any name, and each name has its own chat.</p>
      <form className="row" action={switchUser}>
        <input name="name" aria-label="Name" placeholder="Any name" maxLength={40} required />
        <button className="primary" type="submit">
          Sign in
        </button>
      </form>
    </>
  );
}
