import type { YieldableError } from "effect/Cause"
import * as Data from "effect/Data"

interface Fields {
  /** The setting at fault, as a path: `poll.batch_size`. */
  readonly key: string
  readonly message: string
}

const Base: new (fields: Fields) => YieldableError & { readonly _tag: "ConfigError" } & Fields = Data.TaggedError(
  "ConfigError"
)<Fields>

/** A setting or a rule is wrong. The message names the key and what it accepts. */
export class ConfigError extends Base {}
