// Keys are kept as the commands that make them, since the format of DUMP is tied to the server's version.

const COMMANDS = {
  string: async (redis, key) => [["set", key, await redis.get(key)]],
  list: async (redis, key) => (await redis.lrange(key, 0, -1)).map((item) => ["rpush", key, item]),
  hash: async (redis, key) => [["hset", key, ...Object.entries(await redis.hgetall(key)).flat()]],
  set: async (redis, key) => [["sadd", key, ...(await redis.smembers(key))]],
  // Reversed, each score comes before its member, as ZADD wants it.
  zset: async (redis, key) => [["zadd", key, ...(await redis.zrange(key, 0, -1, "WITHSCORES")).reverse()]],
  stream: async (redis, key) =>
    (await redis.xrange(key, "-", "+")).map(([id, fields]) => ["xadd", key, id, ...fields]),
};

/** Every key of a server, as a command a line. Times to live are left out. */
export async function dumpKeys(redis) {
  const commands = [];
  for (const key of (await redis.keys("*")).sort())
    commands.push(...(await COMMANDS[await redis.type(key)](redis, key)));
  return commands.map((command) => `${JSON.stringify(command)}\n`).join("");
}

/** Makes the keys of a dump. */
export async function loadKeys(redis, dump) {
  for (const line of dump.trim().split("\n")) await redis.call(...JSON.parse(line));
}
