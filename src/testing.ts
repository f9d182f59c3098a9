export { ScriptedModel, type ScriptedReply } from "@smolact/core";
export { recordModel, replayModel } from "./platform-node";
