import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import Docker from "dockerode";
import { vi } from "vitest";
import { PYTHON } from "./support";

// A real engine of the tests' own, with no network. No image can be pulled, so the two that the tests need are
// made of this machine's own Node and Python.

export const NODE_IMAGE = "smolact-test-node";
export const PYTHON_IMAGE = "smolact-test-python";

const run = (command, ...args) => execFileSync(command, args, { encoding: "utf8", maxBuffer: 1e8 }).trim();

/** Copies files into a root, and the shared libraries that the binaries among them need. */
function copyInto(root, copies) {
  for (const [from, to] of copies) {
    mkdirSync(dirname(join(root, to)), { recursive: true });
    run("cp", "-rLT", from, join(root, to));
  }
  const list = `find ${copies.map(([from]) => `'${from}'`).join(" ")} -type f \\( -name '*.so*' -o -path '*/bin/*' \\) -exec ldd {} + 2>/dev/null; true`;
  for (const library of new Set(run("sh", "-c", list).match(/\/\S+(?= \(0x)/g))) {
    if (!existsSync(join(root, library))) cpSync(realpathSync(library), join(root, library));
  }
  mkdirSync(join(root, "tmp"), { recursive: true });
}

function nodeRoot(root) {
  copyInto(root, [
    [process.execPath, "/usr/bin/node"],
    [join(run("npm", "root", "-g"), "npm"), "/usr/lib/npm"],
    ["/usr/bin/env", "/usr/bin/env"],
  ]);
  symlinkSync("/usr/lib/npm/bin/npm-cli.js", join(root, "usr/bin/npm"));
  // Something to install with no registry.
  const gift = join(root, "gift/package");
  mkdirSync(gift, { recursive: true });
  writeFileSync(
    join(gift, "package.json"),
    '{ "name": "gift", "version": "1.0.0", "type": "module", "exports": { "import": "./index.js" } }',
  );
  writeFileSync(join(gift, "index.js"), "export const size = await 7;");
  run("tar", "czf", join(root, "gift.tgz"), "-C", dirname(gift), "package");
}

function pythonRoot(root) {
  const ask = (expression) => run(PYTHON, "-c", `import sys, sysconfig; print(${expression})`);
  const [standard, installed] = [ask("sysconfig.get_path('stdlib')"), ask("sysconfig.get_path('purelib')")];
  const home = `/usr/local/lib/${ask("'python%d.%d' % sys.version_info[:2]")}`;
  const staged = `${root}-library`;
  mkdirSync(staged);
  run(
    "sh",
    "-c",
    `tar c -C '${standard}' --exclude=./site-packages --exclude=./test --exclude='./config-*' . | tar x -C '${staged}'`,
  );
  const wanted =
    "pandas* numpy* matplotlib* mpl_toolkits PIL pillow* contourpy* cycler* fontTools kiwisolver* packaging* pyparsing* dateutil six.py pytz tzdata pip pip-*";
  run(
    "sh",
    "-c",
    `mkdir '${staged}/site-packages'; cd '${installed}'; cp -r $(ls -d ${wanted} 2>/dev/null) '${staged}/site-packages'`,
  );
  copyInto(root, [
    [realpathSync(PYTHON), "/usr/local/bin/python3"],
    [staged, home],
  ]);
  const wheel = `import zipfile
with zipfile.ZipFile("${root}/gift-1.0-py3-none-any.whl", "w") as wheel:
    for name, text in {"gift.py": "size = 7", "gift-1.0.dist-info/METADATA": "Metadata-Version: 2.1\\nName: gift\\nVersion: 1.0", "gift-1.0.dist-info/WHEEL": "Wheel-Version: 1.0\\nRoot-Is-Purelib: true", "gift-1.0.dist-info/RECORD": ""}.items():
        wheel.writestr(name, text)`;
  run(PYTHON, "-c", wheel);
  run("chmod", "-R", "a+rX", root);
}

/** Starts the engine with these images, and points DOCKER_HOST at it and DOCKER_CONFIG at an empty folder. */
export async function startDocker(images = [NODE_IMAGE, PYTHON_IMAGE]) {
  const folder = mkdtempSync(join(tmpdir(), "smolact-docker-"));
  const socketPath = join(folder, "docker.sock");
  const places = [
    "--host",
    `unix://${socketPath}`,
    "--data-root",
    `${folder}/data`,
    "--exec-root",
    `${folder}/exec`,
    "--pidfile",
    `${folder}/pid`,
  ];
  const offline = [
    "--bridge=none",
    "--iptables=false",
    "--ip6tables=false",
    "--ip-forward=false",
    "--ip-masq=false",
  ];
  const engine = spawn("dockerd", [...places, ...offline], { stdio: "ignore" });
  const docker = new Docker({ socketPath });
  await vi.waitFor(() => docker.ping(), { timeout: 60_000, interval: 200 });
  process.env.DOCKER_HOST = `unix://${socketPath}`;
  process.env.DOCKER_CONFIG = join(folder, "config");

  for (const repo of images) {
    const fill = repo === NODE_IMAGE ? nodeRoot : pythonRoot;
    const root = join(folder, repo);
    fill(root);
    run("tar", "cf", `${root}.tar`, "-C", root, ".");
    const progress = await docker.importImage(`${root}.tar`, {
      repo,
      changes: "ENV PATH=/usr/local/bin:/usr/bin",
    });
    await once(progress.resume(), "end");
  }
  return {
    docker,
    folder,
    async stop() {
      engine.kill();
      await once(engine, "exit");
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

/** Starts Podman's API service, with a socket, settings and storage of its own, and the image in this archive. */
export async function startPodman(archive, registry) {
  const folder = mkdtempSync(join(tmpdir(), "smolact-podman-"));
  const socketPath = join(folder, "podman.sock");
  // Podman's default limits are higher than some machines let it set, and crun does not run on hybrid cgroups.
  writeFileSync(
    join(folder, "containers.conf"),
    `[containers]
    default_ulimits = ["nofile=1024:1024", "nproc=4096:4096"]
    [engine]
    runtime = "runc"
    cgroup_manager = "cgroupfs"
    events_logger = "file"
    lock_type = "file"
    [network]
    network_config_dir = "${folder}/networks"`,
  );
  writeFileSync(join(folder, "registries.conf"), `[[registry]]\nlocation = "${registry}"\ninsecure = true`);
  const env = {
    PATH: process.env.PATH,
    HOME: folder,
    CONTAINERS_CONF: join(folder, "containers.conf"),
    CONTAINERS_REGISTRIES_CONF: join(folder, "registries.conf"),
  };
  const places = ["--root", `${folder}/data`, "--runroot", `${folder}/run`, "--tmpdir", `${folder}/tmp`];
  const image = ["--change", "ENV PATH=/usr/bin", archive, `docker.io/library/${NODE_IMAGE}`];
  execFileSync("podman", [...places, "import", "--quiet", ...image], { env });
  const service = spawn("podman", [...places, "system", "service", "--time=0", `unix://${socketPath}`], {
    env,
    // A container that runs out of memory leaves a file in the working directory.
    cwd: folder,
    stdio: "ignore",
  });
  const docker = new Docker({ socketPath });
  await vi.waitFor(() => docker.ping(), { timeout: 60_000, interval: 100 });
  return {
    docker,
    host: `unix://${socketPath}`,
    async stop() {
      service.kill();
      await once(service, "exit");
      // Podman may leave its storage mounted.
      spawnSync("umount", [`${folder}/data/overlay`]);
      rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
