export type { MenuButton, MenuButtons } from "./buttons.ts"
export { type Menu, menu } from "./menu.ts"
export type { MenuOptions, MenuPage, MenuPageContent } from "./options.ts"
