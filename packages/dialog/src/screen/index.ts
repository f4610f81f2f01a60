export { screenError, screenNotice } from "./notices.ts"
export { type Screen, screen } from "./screen.ts"
export type { ScreenView } from "./view.ts"
