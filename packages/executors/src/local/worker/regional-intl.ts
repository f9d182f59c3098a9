import type { Services } from "../services";
import type { Region } from "../setup";
import { collate, intl, localize } from "./intl";
import { dateText, withRegion } from "./region";

/** The locale services under the defaults that `region` gives. With none they are those of the process. */
export class RegionalIntl {
  #lastCollator = { key: "", setup: "" };

  constructor(private readonly region: () => Partial<Region> | undefined) {}

  intl: Services["intl"] = (type, setup, member, args) => {
    const region = this.#pinned;
    const hasDefaults = region && setup && type !== "Locale";
    return intl(
      type,
      hasDefaults ? withRegion(setup, region, type === "DateTimeFormat") : setup,
      member,
      args,
    );
  };

  localize: Services["localize"] = (value, method, args) => {
    const region = this.#pinned;
    if (!region) return localize(value, method, args);
    const isDate = value instanceof Date;
    if (isDate && /^to(Time)?String$/.test(method)) return dateText(value, method, region);
    return localize(value, method, withRegion(args, region, isDate));
  };

  collate(setup: string, a: string, b: string): number {
    const region = this.#pinned;
    if (!region) return collate(setup, a, b);
    const key = `${region.locale}${setup}`;
    if (this.#lastCollator.key !== key)
      this.#lastCollator = { key, setup: JSON.stringify(withRegion(JSON.parse(setup), region, false)) };
    return collate(this.#lastCollator.setup, a, b);
  }

  get #pinned(): Partial<Region> | undefined {
    const region = this.region();
    return region?.locale || region?.zone ? region : undefined;
  }
}
