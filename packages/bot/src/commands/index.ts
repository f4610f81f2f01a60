export type { CommandDeclaration } from "./declaration.ts"
