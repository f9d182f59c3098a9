export { approveInUI, createUIHandler, launchUI, type UIHandler, type UIOptions } from "@smolact/ui";
