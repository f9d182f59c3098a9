// What pandas says about its table in a Parquet file's metadata.
import type { FileMetaData } from "hyparquet";

/** A column and its values. */
export interface NamedColumn {
  name: string;
  values: unknown[];
}

/** An index of evenly spaced numbers, which is described and not stored. */
interface RangeIndex {
  name: string | null;
  start: number;
  step: number;
}

interface Layout {
  indexes: (string | RangeIndex)[];
  /** Parquet has no type for a duration, so these columns are integers of a unit such as "ms". */
  durationUnits: Map<string, string>;
}

/** The layout that a file describes. It is empty if pandas did not write the file. */
export function pandasLayout({ key_value_metadata = [] }: FileMetaData): Layout {
  const described: {
    index_columns?: Layout["indexes"];
    columns?: { field_name: string; numpy_type: string }[];
  } = JSON.parse(key_value_metadata.find(({ key }) => key === "pandas")?.value ?? "{}");
  const durationUnits = new Map<string, string>();
  for (const { field_name, numpy_type } of described.columns ?? []) {
    const unit = /^(?:timedelta64|duration)\[(\w+)\]/.exec(numpy_type)?.[1];
    if (unit) durationUnits.set(field_name, unit);
  }
  return { indexes: described.index_columns ?? [], durationUnits };
}

/** Puts the index first, as pandas shows it. A range with no name only counts the rows, and is left out. */
export function withPandasIndex(columns: NamedColumn[], { indexes }: Layout): NamedColumn[] {
  const taken = new Set(columns.map(({ name }) => name));
  const leading = indexes.flatMap((index, level): NamedColumn[] => {
    if (typeof index === "string") {
      // These are the names that reset_index() gives.
      const usual = indexes.length === 1 ? "index" : `level_${level}`;
      const name = /^__index_level_\d+__$/.test(index) && !taken.has(usual) ? usual : index;
      return columns.filter((column) => column.name === index).map(({ values }) => ({ name, values }));
    }
    if (index.name === null || taken.has(index.name)) return [];
    const values = (columns[0]?.values ?? []).map((_, row) => index.start + row * index.step);
    return [{ name: String(index.name), values }];
  });
  return [...leading, ...columns.filter(({ name }) => !indexes.includes(name))];
}
