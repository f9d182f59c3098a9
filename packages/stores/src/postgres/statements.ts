/**
 * The store's SQL for one prefix. Each is a transaction by itself, and is safe to send twice.
 * A row of `runs` has the lease, and a `journal` id that a deleted run does not share with a new one of its name.
 * Entries are text, as jsonb refuses \u0000 and lone surrogates, and reorders keys.
 */
export function statementsFor(prefix: string) {
  if (typeof prefix !== "string" || !/^[a-z_][a-z\d_]{0,39}$/.test(prefix))
    throw new TypeError(
      `${JSON.stringify(prefix)} cannot start a table's name. Use up to 40 small letters, digits and "_", and no digit first.`,
    );
  const [runs, entries, caches] = ["runs", "entries", "caches"].map((name) => `${prefix}_${name}`);
  const leaseEnd = "clock_timestamp() + $3::float8 * interval '1 millisecond'";
  return {
    hasTables: `SELECT 1 WHERE to_regclass('${runs}') IS NOT NULL
      AND to_regclass('${entries}') IS NOT NULL AND to_regclass('${caches}') IS NOT NULL`,

    // IF NOT EXISTS alone fails when two processes get there together. The lock ends with the transaction.
    createTables: `SELECT pg_advisory_xact_lock(hashtext('${runs}'));
      CREATE TABLE IF NOT EXISTS ${runs} (
        id text PRIMARY KEY,
        journal uuid NOT NULL UNIQUE,
        length integer NOT NULL DEFAULT 0,
        writer uuid,
        holder uuid,
        held_until timestamptz
      );
      CREATE TABLE IF NOT EXISTS ${entries} (
        journal uuid REFERENCES ${runs} (journal) ON DELETE CASCADE,
        number integer,
        writer uuid NOT NULL,
        entry text NOT NULL,
        PRIMARY KEY (journal, number)
      );
      CREATE UNLOGGED TABLE IF NOT EXISTS ${caches} (
        id text PRIMARY KEY REFERENCES ${runs} ON DELETE CASCADE,
        bytes bytea NOT NULL
      );
      ALTER TABLE ${caches} ALTER bytes SET STORAGE EXTERNAL`,

    // In these five, $1 is the run's id and $2 the holder's token.
    hold: `INSERT INTO ${runs} AS run (id, journal, holder, held_until) VALUES ($1, $2, $2, ${leaseEnd})
      ON CONFLICT (id) DO UPDATE SET holder = $2, held_until = ${leaseEnd}
      WHERE run.holder IS NULL OR run.holder = $2 OR run.held_until < clock_timestamp()
      RETURNING journal, length, writer`,

    renew: `UPDATE ${runs} SET held_until = ${leaseEnd} WHERE id = $1 AND holder = $2`,

    // The length goes from $4 to $5. If it is $5 already, the entries were added and only the answer was lost.
    append: `WITH run AS (
        UPDATE ${runs} SET length = $5, writer = $2, held_until = ${leaseEnd}
        WHERE id = $1 AND holder = $2 AND length IN ($4::integer, $5::integer) RETURNING journal
      ), added AS (
        INSERT INTO ${entries} (journal, number, writer, entry)
        SELECT journal, $4::integer + place, $2, entry
        FROM run, unnest(string_to_array($6, chr(10))) WITH ORDINALITY AS lines (entry, place)
        ON CONFLICT DO NOTHING
      ) SELECT 1 FROM run`,

    release: `WITH unused AS (DELETE FROM ${runs} WHERE id = $1 AND holder = $2 AND length = 0)
      UPDATE ${runs} SET holder = NULL, held_until = NULL WHERE id = $1 AND holder = $2 AND length > 0`,

    delete: `DELETE FROM ${runs} WHERE id = $1 AND holder = $2`,

    run: `SELECT journal, length FROM ${runs} WHERE id = $1`,

    list: `SELECT id FROM ${runs} WHERE length > 0`,

    wrote: `SELECT 1 FROM ${entries} WHERE journal = $1 AND number = $2 AND writer::text = $3`,

    sizes: `SELECT octet_length(entry) AS size FROM ${entries}
      WHERE journal = $1 AND number > $2 AND number <= $3 ORDER BY number`,

    entries: `SELECT entry FROM ${entries} WHERE journal = $1 AND number > $2 AND number <= $3 ORDER BY number`,

    readCache: `SELECT encode(bytes, 'base64') AS bytes FROM ${caches} WHERE id = $1`,

    // The setting holds for this transaction alone, and spares it the wait for the disk.
    writeCache: `INSERT INTO ${caches} (id, bytes)
      SELECT id, $2::bytea FROM ${runs}, set_config('synchronous_commit', 'off', true) WHERE id = $1
      ON CONFLICT (id) DO UPDATE SET bytes = excluded.bytes`,
  };
}
