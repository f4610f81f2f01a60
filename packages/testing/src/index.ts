export { type LogLine, Stage } from "./stage.ts"
