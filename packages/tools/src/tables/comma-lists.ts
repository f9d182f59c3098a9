// "1,2" is a decimal in much of the world, and a list of two choices in a survey's export.
import type { NumberColumn } from "./numbers";

/** A cell of a column of decimal commas that could as well be a list, if all of them could. */
export function listLike(texts: string[], numbers: NumberColumn | undefined): string | undefined {
  if (numbers?.marks.join() !== ",") return undefined;
  if (!texts.every((text) => /^(\d+|[1-9]\d*,[1-9]\d*)$/.test(text))) return undefined;
  const pairs = texts.filter((text) => text.includes(","));
  const isMoney = !numbers.hasBare && pairs.every((text) => /,\d\d$/.test(text));
  // No one chooses the same thing twice.
  return isMoney || pairs.some((text) => /^(\d+),\1$/.test(text)) ? undefined : pairs[0];
}

/** A cell such as "101,102" in a column where all such cells could be rising lists of ids, and not thousands. */
export function idListLike(texts: string[]): string | undefined {
  const isList = (text: string): boolean =>
    /^\d{3}(,[1-9]\d\d)*$/.test(text) &&
    text.split(",").every((id, at, ids) => at === 0 || id > (ids[at - 1] as string));
  return texts.every(isList) ? texts.find((text) => text.includes(",")) : undefined;
}

/** The first column whose cells such as "10,12" or "0,1" are the only sign that a file's commas are decimal marks. */
export function loneWitness(columns: { texts: string[]; numbers?: NumberColumn }[]): number | undefined {
  const witnesses = columns.filter(({ numbers }) => numbers?.marks.join() === ",");
  const mayBeLists = witnesses.every(({ texts }) =>
    texts.every((text) => /^\d+(,(0|[1-9]\d*))?$/.test(text)),
  );
  return mayBeLists && witnesses[0] ? columns.indexOf(witnesses[0]) : undefined;
}
