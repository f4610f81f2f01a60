export { Controls } from "./controls.tsx"
export { Inspector } from "./inspector.tsx"
