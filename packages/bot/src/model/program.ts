import type { CommandDeclaration } from "./command.ts"
import type { TurnKind } from "./incoming.ts"
import type { AnyMiddleware } from "./middleware.ts"
import type { BatchHandler, Rule } from "./rule.ts"

/** What is known of a matcher without running it. */
export interface Traits {
  /** As it was written: `command("/price")`. */
  readonly name: string
  /** It matches every update that has one of these tags. Tags serve to find rules that can never fire. */
  readonly covers?: ReadonlyArray<string> | undefined
  /** Whatever it matches has all the tags of one of these lists. */
  readonly cases?: ReadonlyArray<ReadonlyArray<string>> | undefined
  readonly commands?: ReadonlyArray<CommandDeclaration> | undefined
  /** It wants an album's items as one turn. */
  readonly album?: boolean | undefined
}

/** A rule that was checked, with the middleware and the filters of its modules folded in. */
export interface ReadyRule {
  readonly name: string
  readonly match: Rule<unknown, unknown>["match"]
  readonly handle: Rule<unknown, unknown>["handle"]
  readonly use: ReadonlyArray<AnyMiddleware<unknown>>
  readonly urgent: boolean
  readonly traits: Traits | undefined
}

/** The rules for one kind of update. */
export interface RuleSet {
  /** The urgent ones first. */
  readonly all: ReadonlyArray<ReadyRule>
  readonly urgent: ReadonlyArray<ReadyRule>
  readonly albums: ReadonlyArray<ReadyRule>
}

/** All of a bot's code, with its modules flattened. */
export interface Rulebook {
  /** For each kind that has any rules. */
  readonly kinds: ReadonlyMap<TurnKind, RuleSet>
  /** Whether the bot wants an update at all. */
  readonly admits: Rule<unknown, unknown>["match"]
  readonly middleware: ReadonlyArray<AnyMiddleware<unknown>>
  readonly commands: ReadonlyArray<CommandDeclaration>
  /** Those that have a name, as they were given to `use`. */
  readonly modules: ReadonlyMap<string, object>
}

/** What a bot does with its updates. A reload replaces it. */
export type Program =
  | { readonly mode: "single"; readonly rules: Rulebook }
  | { readonly mode: "batch"; readonly on_batch: BatchHandler<unknown> }
