// The values of a form are not in a page's text. They are annotations, which lie over it.
import { type Item, isVisible, overlaps, type Page, type Span, upright } from "./items";

/** What is used of an annotation, to which PDF.js gives no type. */
interface Annotation {
  subtype: string;
  rect: [number, number, number, number];
  hidden?: boolean;
  fieldType?: string;
  fieldName?: string;
  alternativeText?: string;
  fieldValue?: string | string[] | null;
  defaultFieldValue?: string | string[] | null;
  password?: boolean;
  checkBox?: boolean;
  radioButton?: boolean;
  exportValue?: string;
  buttonValue?: string;
  options?: { exportValue: string; displayValue: string }[];
  contentsObj?: { str: string };
}

interface Field extends Span {
  top: number;
  bottom: number;
  value: string;
  name: string;
  isBox: boolean;
}

const BLANK = /_{3,}|\.{5,}/g;
const DEFAULT_SIZE = 10;

function boxState(box: Annotation): string {
  const isOn = (state: unknown): boolean => Boolean(state) && state !== "Off";
  const own = box.checkBox ? box.exportValue : box.buttonValue;
  if (isOn(box.fieldValue)) {
    if (own) return box.fieldValue === own ? "x" : " ";
    return box.checkBox ? "x" : `the group is set to ${box.fieldValue}`;
  }
  // PDF.js calls a box empty if its state has no appearance of that name. A default of that kind gives it away.
  const isMisnamed = box.checkBox && isOn(box.defaultFieldValue) && box.defaultFieldValue !== own;
  return isMisnamed ? "unclear whether ticked" : " ";
}

function shownValue(annotation: Annotation): string {
  const { fieldValue, options = [] } = annotation;
  if (annotation.subtype === "FreeText") return annotation.contentsObj?.str ?? "";
  if (annotation.checkBox || annotation.radioButton) return boxState(annotation);
  if (annotation.fieldType !== "Tx" && annotation.fieldType !== "Ch") return "";
  if (annotation.password && fieldValue) return "hidden password";
  return [fieldValue ?? []]
    .flat()
    .map((value) => options.find((option) => option.exportValue === value)?.displayValue ?? value)
    .join(", ")
    .replace(/\s+/g, " ")
    .trim();
}

function toField(annotation: Annotation, turns: number): Field {
  const [x1, y1, x2, y2] = annotation.rect;
  const a = upright(x1, y1, turns);
  const b = upright(x2, y2, turns);
  const name = annotation.alternativeText || annotation.fieldName || "";
  return {
    left: Math.min(a.x, b.x),
    right: Math.max(a.x, b.x),
    top: Math.min(a.y, b.y),
    bottom: Math.max(a.y, b.y),
    value: shownValue(annotation),
    name: annotation.radioButton ? `${name} ${annotation.buttonValue}` : name,
    isBox: Boolean(annotation.checkBox || annotation.radioButton),
  };
}

function nearest(items: Item[], distance: (item: Item) => number): Item | undefined {
  return items.toSorted((a, b) => distance(a) - distance(b))[0];
}

function isLevel(item: Item, field: Field): boolean {
  const middle = item.baseline - item.size * 0.3;
  return middle > field.top - item.size * 0.2 && middle < field.bottom + item.size * 0.2;
}

/** The text that a field stands by, and the side of the field that it is on. */
function findLabel(field: Field, texts: Item[], fields: Field[]): { item: Item; side: string } | undefined {
  const level = texts.filter((item) => isLevel(item, field));
  const left = nearest(
    level.filter((item) => item.left < field.left),
    (item) => field.left - item.right,
  );
  const right = nearest(
    level.filter((item) => item.left >= field.right - 2),
    (item) => item.left,
  );
  const gap = left ? field.left - left.right : Infinity;
  if (
    field.isBox &&
    right &&
    right.left - field.right < Math.min(right.size * 2, left?.text.endsWith(":") ? Infinity : gap)
  ) {
    return { item: right, side: "right" };
  }
  const isOver = (item: Item): boolean =>
    overlaps(item, field) &&
    item.baseline < field.top + item.size * 0.3 &&
    field.top - item.baseline < item.size * 1.5;
  const above = nearest(
    texts.filter(isOver),
    (item) => field.top - item.baseline + Math.abs(item.left - field.left),
  );
  const isTaken =
    left && fields.some((other) => isLevel(left, other) && other.left > left.left && other.left < field.left);
  const isFar = left && above && gap > left.size * 3 && Math.abs(above.left - field.left) < above.size;
  if (above && (!left || (isTaken && gap > 0) || (isFar && !left.text.endsWith(":"))))
    return { item: above, side: "above" };
  return left && { item: left, side: "left" };
}

/** Writes a value over the blank that it fills, as in "Name ____ Age ____". Says whether there was one. */
function fillBlank(label: Item, field: Field, values: Map<number, string>): boolean {
  const width = (label.right - label.left) / label.text.length;
  const centre = (field.left + field.right) / 2;
  const distance = (blank: RegExpExecArray): number =>
    Math.abs(label.left + (blank.index + blank[0].length / 2) * width - centre);
  const [blank] = [...label.text.matchAll(BLANK)].sort((a, b) => distance(a) - distance(b));
  if (!blank || centre > label.right || values.has(blank.index)) return false;
  values.set(blank.index, `[${field.value}]`);
  return true;
}

/** A page's items with what is filled in, each value in brackets by its label. */
export async function withFields(page: Page, items: Item[]): Promise<Item[]> {
  const annotations: Annotation[] = await page.getAnnotations();
  const inputs = annotations.filter((each) => ["Widget", "FreeText"].includes(each.subtype) && !each.hidden);
  if (inputs.length === 0) return items;

  const visible = items.filter(isVisible);
  const count = (turns: number): number => visible.filter((item) => item.turns === turns).length;
  const [turns = 0] = [page.rotate / 90, 0, 1, 2, 3].sort((a, b) => count(b) - count(a));
  const texts = visible.filter((item) => item.turns === turns);
  const fields = inputs.map((each) => toField(each, turns)).sort((a, b) => a.left - b.left || a.top - b.top);

  const before = new Map<Item, Item[]>();
  const after = new Map<Item, Item[]>();
  const blanks = new Map<Item, Map<number, string>>();
  const unlabelled: Item[] = [];
  for (const field of fields.filter((each) => each.value)) {
    const label = findLabel(field, texts, fields);
    const size = label?.item.size ?? DEFAULT_SIZE;
    const baseline =
      label && label.side !== "above" ? label.item.baseline : (field.top + field.bottom) / 2 + size * 0.3;
    const item: Item = {
      text: `[${field.value}]`,
      left: field.left + 1,
      right: field.right - 1,
      baseline,
      size,
      turns,
      endsLine: false,
      isField: true,
    };
    if (!label) {
      unlabelled.push({
        ...item,
        text: field.name ? `${field.name}: ${item.text}` : item.text,
        endsLine: true,
      });
      continue;
    }
    const values = blanks.get(label.item) ?? new Map<number, string>();
    blanks.set(label.item, values);
    if (label.side === "left" && fillBlank(label.item, field, values)) continue;
    const side = label.side === "right" ? before : after;
    side.set(label.item, [...(side.get(label.item) ?? []), item]);
  }

  const labelled = items.flatMap((item) => {
    const text = item.text.replace(BLANK, (blank, at) => blanks.get(item)?.get(at) ?? blank);
    const group = [...(before.get(item) ?? []), { ...item, text }, ...(after.get(item) ?? [])];
    const endsLine = item.endsLine || item === items.at(-1);
    return group.map((each) => ({ ...each, endsLine: endsLine && each === group.at(-1) }));
  });
  return [...labelled, ...unlabelled.sort((a, b) => a.baseline - b.baseline)];
}
