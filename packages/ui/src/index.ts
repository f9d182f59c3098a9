export { approveInUI } from "./approvals";
export { createUIHandler, type UIHandler, type UIOptions } from "./handler";
export { launchUI } from "./launch";
export type { Attachments, Upload } from "./uploads";
