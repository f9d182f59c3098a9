// The bulk of the journal. Only what has a store needs it, and gets it from `loadJournal`.
export { entriesOf } from "./entries";
export { refusalsIn } from "./going-back";
export { History } from "./history";
export { Journal } from "./journal";
export { RecordedEffects } from "./recorded-effects";
