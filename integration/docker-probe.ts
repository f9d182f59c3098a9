/** Code that reports how its container is confined. It expects a read-only mount at /data. */
export const PROBE = `
  const fs = require("fs");
  const status = (name) => fs.readFileSync("/proc/self/status", "utf8").match(new RegExp(name + ":\\\\s*(.*)"))[1];
  const cgroup = (...names) => fs.readFileSync("/sys/fs/cgroup/" + names.find((name) => fs.existsSync("/sys/fs/cgroup/" + name)), "utf8").trim();
  const write = (path) => { try { fs.writeFileSync(path, ""); return "written" } catch (error) { return error.code } };
  const { blocks, bsize } = fs.statfsSync("/tmp");
  ({
    uid: process.getuid(), capabilities: Number("0x" + status("CapBnd")), noNewPrivileges: status("NoNewPrivs"),
    networks: Object.keys(require("os").networkInterfaces()), root: write("/x"), data: write("/data/x"), tmpMb: blocks * bsize / 2 ** 20,
    memoryMb: cgroup("memory.max", "memory/memory.limit_in_bytes") / 2 ** 20, processes: cgroup("pids.max", "pids/pids.max"),
    cpu: parseInt(cgroup("cpu.max", "cpu/cpu.cfs_quota_us")), env: [process.env.HOST_SECRET, process.env.GIVEN],
  })`;

/** What it reports with the default options. */
export const LOCKED_DOWN = {
  uid: 65534,
  capabilities: 0,
  noNewPrivileges: "1",
  networks: ["lo"],
  root: "EROFS",
  data: "EROFS",
  tmpMb: 100,
  memoryMb: 512,
  processes: "64",
  cpu: 100_000,
  env: [undefined, undefined],
};
