export { type Flow, flow, type FlowHandle, type FlowPosition } from "./flow.ts"
export { inFlow, lostFlows, notInFlow } from "./matchers.ts"
export type { CancelReason, FlowOptions, SavedFlow, StepRules } from "./options.ts"
export type { Step, Subflow } from "./step.ts"
