import type { Config } from "vega-lite";
import { FONT_NAME, widthOf } from "./font";

const LABEL_SIZE = 12;
const ROOM_FOR_A_LABEL = 18;
const MAX_SIDE = 1400;

/** The labels of the fullest axis of categories in each direction. */
export interface Categories {
  x: string[];
  y: string[];
}

/** Defaults that a spec's own `config` overrides. A chart grows, and slants its labels, to fit its categories. */
export function defaultLooks(hasPanels: boolean, { x, y }: Categories = { x: [], y: [] }): Config {
  const [width, height] = hasPanels ? [240, 180] : [600, 340];
  const fit = (labels: string[], least: number): number =>
    Math.max(least, Math.min(MAX_SIDE, labels.length * ROOM_FOR_A_LABEL));
  const room = fit(x, width) / x.length;
  const isCrowded = x.some((label) => widthOf(label, LABEL_SIZE) + 6 > room);
  const isOverfull = (labels: string[]): boolean => labels.length * LABEL_SIZE > MAX_SIDE;
  const lettering = { labelFontSize: LABEL_SIZE, titleFontSize: 13, titleFontWeight: "normal" } as const;
  return {
    font: `${FONT_NAME}, Verdana, sans-serif`,
    background: "white",
    padding: 16,
    view: {
      continuousWidth: width,
      continuousHeight: height,
      discreteWidth: fit(x, width),
      discreteHeight: fit(y, height),
    },
    title: { fontSize: 17, fontWeight: "normal", anchor: "start", offset: 14 },
    axis: { ...lettering, labelLimit: 260, titlePadding: 8, gridColor: "#e8e8e8" },
    axisX: { labelSeparation: 8 },
    axisXDiscrete: { labelAngle: isCrowded ? -45 : 0, labelOverlap: isOverfull(x), labelSeparation: 0 },
    axisYDiscrete: { labelOverlap: isOverfull(y) },
    legend: { ...lettering, labelLimit: 260 },
    header: lettering,
    boxplot: { size: x.length > 0 ? Math.min(40, room / 2) : 14 },
  };
}
