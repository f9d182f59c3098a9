import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inspect } from "node:util";
import { describe, expect, it, vi } from "vitest";
import { chat } from "../packages/models/src/fixtures/dialects";
import { provider } from "../packages/models/src/fixtures/provider";
import { MemoryAuthProvider } from "./fixtures/memory-auth-provider.mjs";
import { protectedServer } from "./mcp-oauth-server";
import { connectWith } from "./mcp-servers";
import { freePort, ROOT, scratch, start } from "./support";

describe.each(["v1", "v2"])("with an app's provider and SDK %s", (sdk) => {
  async function signedIn() {
    const [world, authProvider] = [await protectedServer(), new MemoryAuthProvider()];
    return { world, authProvider, ...(await connectWith(sdk, { url: world.url, authProvider })) };
  }

  it("signs in, and refreshes once for calls that are refused together", async () => {
    const { world, call } = await signedIn();
    world.expire();
    expect(await Promise.all([call("ping"), call("ping"), call("ping")])).toEqual(["pong", "pong", "pong"]);
    expect(world.grants).toEqual(["code", "refresh"]);
    expect(world.calls).toHaveLength(3);
  });

  it("asks the person again for more scope, and keeps what was granted", async () => {
    const { world, call, authProvider } = await signedIn();
    for (const scope of ["read", "write"]) {
      world.requiredScopes = [scope];
      expect(await call("ping")).toBe("pong");
    }
    expect(authProvider.visits.at(-1).searchParams.get("scope")).toBe("read write");
  });

  it("gives up on a server that refuses every token, and shows none", async () => {
    const { world, call } = await signedIn();
    world.refusesAll = true;
    const refused = await call("ping").catch((error) => error);
    expect(world.grants).toEqual(["code", "refresh"]);
    world.revoke();
    const revoked = await call("ping").catch((error) => error);
    expect([refused.status, revoked.status]).toEqual([401, 401]);
    expect(inspect([refused, revoked], { depth: 10 })).not.toContain("secret-");
  });

  it.each([
    ["has another state", () => () => "/callback?code=c&state=other", "state is not the one"],
    [
      "says no",
      (visits) => () => `/callback?error=access_denied&state=${visits[0].searchParams.get("state")}`,
      "access_denied",
    ],
    ["cannot be waited for", () => undefined, "waitForCallback"],
  ])("fails if the callback %s", async (_, waiter, reason) => {
    const [world, authProvider] = [await protectedServer(), new MemoryAuthProvider()];
    authProvider.waitForCallback = waiter(authProvider.visits);
    await expect(connectWith(sdk, { url: world.url, authProvider })).rejects.toMatchObject({
      status: 401,
      message: expect.stringContaining(reason),
    });
    expect(world.grants).toEqual([]);
  });
});

describe("on the command line", () => {
  const TURNS = [{ calls: [{ name: "ping", input: {} }] }, { text: "done" }];

  async function setUp() {
    const [world, cwd, model] = [
      await protectedServer(),
      scratch(),
      await provider(chat, [...TURNS, ...TURNS]),
    ];
    // This browser notes the address, which the test then visits.
    const browser = join(cwd, "browser");
    writeFileSync(browser, `#!/bin/sh\necho "$1" > "${cwd}/draft" && mv "${cwd}/draft" "${cwd}/opened"`, {
      mode: 0o755,
    });
    const launch = (args, BROWSER = browser) =>
      start(
        "node",
        [join(ROOT, "dist/cli.js"), ...args, "-t", "task", "-m", "m", "--base-url", `${model.url}/v1`],
        {
          cwd,
          env: { BROWSER, XDG_CONFIG_HOME: cwd, SMOLACT_API_KEY: "dummy" },
        },
      );
    const opened = () =>
      vi.waitFor(() => new URL(readFileSync(join(cwd, "opened"), "utf8")), { timeout: 60_000 });
    const flags = ["--agent", "tool", "--mcp", world.url];
    return { world, cwd, launch, opened, flags, folder: join(cwd, "smolact/mcp-tokens") };
  }

  it("signs in through a browser, refuses a wrong state, and keeps the tokens private", async () => {
    const { world, launch, opened, flags, folder } = await setUp();
    const { done } = launch(flags);
    const page = await opened();
    expect((await fetch(`${page.searchParams.get("redirect_uri")}?code=c&state=wrong`)).status).toBe(400);
    expect(await (await fetch(page)).text()).toContain("close this page");
    const first = await done;
    const file = join(folder, readdirSync(folder)[0]);
    expect([statSync(folder).mode & 0o777, statSync(file).mode & 0o777]).toEqual([0o700, 0o600]);

    world.expire();
    const second = await launch(flags, "").done;
    expect([first, second]).toMatchObject([{ code: 0 }, { code: 0 }]);
    expect(world).toMatchObject({ grants: ["code", "refresh"], calls: ["ping", "ping"] });
    expect(JSON.stringify([first, second])).not.toContain("secret-");
  });

  it("signs in for a workflow, as a client that the user registered", async () => {
    const { world, cwd, launch, opened, folder } = await setUp();
    const port = await freePort();
    const redirect_uris = [`http://127.0.0.1:${port}/callback`];
    world.clients.set("mine", { client_id: "mine", client_secret: "hush", redirect_uris });
    const tools = {
      server: {
        type: "mcp",
        config: { url: world.url, oauth: { clientId: "mine", clientSecret: "hush", port } },
      },
    };
    const agents = { main: { type: "ToolCallingAgent", tools: ["server"] } };
    writeFileSync(join(cwd, "flow.yaml"), JSON.stringify({ tools, agents, entrypoint: "main" }));
    const { done } = launch(["flow.yaml"]);
    await fetch(await opened());
    expect(await done).toMatchObject({ code: 0 });
    expect([world.calls, world.clients.size]).toEqual([["ping"], 1]);
    expect(readFileSync(join(folder, readdirSync(folder)[0]), "utf8")).not.toContain("hush");
  });

  it("does not wait where there is no terminal, and stops waiting at Ctrl-C", async () => {
    const { launch, opened, flags } = await setUp();
    expect(await launch(flags, "").done).toMatchObject({
      stderr: expect.stringContaining("Run this once in a terminal"),
    });
    const { child, done } = launch(flags);
    await opened();
    child.kill("SIGINT");
    expect(await done).toMatchObject({ code: 130 });
  });
});
