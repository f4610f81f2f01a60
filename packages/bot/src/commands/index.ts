export type { ArgumentValues, CommandArguments, UsagePhrases } from "./arguments.ts"
export type { CommandDeclaration } from "../model/command.ts"
export type { HelpEntry, HelpOptions, HelpPhrases } from "./help.ts"
export {
  decodeLinkPayload,
  type DeepLinkOptions,
  startAppLink,
  type StartAppLinkOptions,
  startGroupLink,
  type StartGroupLinkOptions,
  startLink
} from "./links.ts"
export type { CommandOptions } from "./options.ts"
export type { CommandScope } from "./scope.ts"
export type { UnknownCommandOptions, UnknownCommandPhrases } from "./unknown.ts"
export type { CommandHelper } from "./helpers.ts"
export type { ReadyMadeHelper } from "./ready-made.ts"
