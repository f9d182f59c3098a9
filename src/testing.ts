export { recordModel, replayModel, ScriptedModel, type ScriptedReply } from "@smolact/core";
