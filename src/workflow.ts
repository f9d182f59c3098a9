export {
  loadWorkflow,
  validateWorkflow,
  type Workflow,
  WorkflowError,
  type WorkflowOptions,
} from "@smolact/cli";
