// The scripts of a lock. Each is safe to run twice. ARGV starts with the holder's token and the lease, and KEYS are:
//   hold     the holder's token, until the lease is over
//   holder   the same with no expiry, which shows after a lapse whether anyone else came
//   journal  the list of entries
//   marks    for each token, the length that it left the journal at; `last` is the latest of these tokens
//   cache
// A position is a token and a length. Marks are written with the entries, so a server that loses one loses both.

/** The kinds of key that every script takes, in order. */
export const KEYS = ["hold", "holder", "journal", "marks", "cache"] as const;

const NAMES = `local hold, holder, journal, marks, cache = unpack(KEYS)
local token, lease = ARGV[1], ARGV[2]`;

const AS_HOLDER = `${NAMES}
if (redis.call("get", hold) or redis.call("get", holder)) ~= token then return "lapsed" end
redis.call("set", hold, token, "PX", lease)`;

/** Takes the two parts of a position. Gives where to read from, the length and the last mark, or nil if it is held. */
export const HOLD = `${NAMES}
if (redis.call("get", hold) or token) ~= token then return nil end
local length = redis.call("type", journal).ok == "list" and redis.call("llen", journal) or 0
redis.call("set", hold, token, "PX", lease)
redis.call("set", holder, token)
local last = redis.call("hget", marks, "last")
-- Something that keeps no marks has written or deleted this journal.
if not last or tonumber(redis.call("hget", marks, last)) ~= length then
  last = token
  redis.call("del", marks)
  if length > 0 then redis.call("hset", marks, "last", token, token, length) end
end
local from = tonumber(ARGV[4])
if from > (tonumber(redis.call("hget", marks, ARGV[3])) or 0) then from = 0 end
return { from, length, last }`;

/** Extends the lease. */
export const RENEW = `${AS_HOLDER}
return "done"`;

/** Takes the length that the journal should have, and the entries. */
export const APPEND = `${AS_HOLDER}
local length, before = redis.call("llen", journal), tonumber(ARGV[3])
local after = before + #ARGV - 3
if length == after and (after == before or tonumber(redis.call("hget", marks, token)) == after) then return "done" end
if length ~= before then return "changed" end
for i = 4, #ARGV do redis.call("rpush", journal, ARGV[i]) end
redis.call("hset", marks, "last", token, token, after)
return "done"`;

/** Lets go, and leaves another's lock alone. */
export const RELEASE = `${NAMES}
for _, key in ipairs({ hold, holder }) do
  if redis.call("get", key) == token then redis.call("del", key) end
end`;

/** Removes every key, or gives nil if someone has the lock. */
export const DELETE = `${NAMES}
if redis.call("exists", hold) == 1 then return nil end
return redis.call("unlink", holder, journal, marks, cache)`;
