import { packageChange } from "../reads";
import type { Settings } from "../settings";
import type { TurnTape } from "../turns";

/** There are no packages here, so a block that found one where it began cannot go on. */
export function checkNamedModules(_code: string, _settings: Settings, tape?: TurnTape): { change?: string } {
  const found = Object.entries(tape?.named ?? {}).find(([, digest]) => digest !== "");
  return found ? { change: packageChange(...found, "") } : {};
}
