import type { BotReport, Outline as StageOutline } from "@telefect/stage"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"

const { Boolean, Finite, Literal, Literals, optional, String, Struct, Unknown } = Schema
const list = <Item extends Schema.Top>(item: Item) => Schema.Array(item).check(Schema.isMaxLength(10_000))

// The range of a Date.
const Time = Finite.check(Schema.isBetween({ minimum: 0, maximum: 8e15 }))
const Call = { method: String, params: optional(Unknown) }

const Turn = Struct({
  id: String,
  at: Time,
  kind: String,
  summary: String,
  update: optional(Unknown),
  status: Literals(["running", "handled", "unmatched", "failed", "crashed"]),
  tried: list(Struct({ rule: String, matched: Boolean })),
  responses: list(Struct(Call)),
  calls: list(Struct({ ...Call, after: Finite, millis: optional(Finite), error: optional(String) })),
  changes: list(
    Struct({
      kind: Literals(["session", "timer"]),
      name: String,
      address: String,
      before: optional(Unknown),
      after: optional(Unknown)
    })
  ),
  millis: optional(Finite),
  error: optional(Struct({ message: String, stack: optional(String) }))
})

const Outline: Schema.Codec<StageOutline> = Struct({
  kind: Literals(["flow", "menu"]),
  name: String,
  nodes: list(
    Struct({
      name: String,
      to: list(String),
      inner: list(Schema.suspend(() => Outline)),
      is_last: Boolean,
      is_dead_end: Boolean
    })
  )
})

const Report = Schema.Union([
  Struct({ type: Literal("status"), status: Literals(["running", "stopped"]) }),
  Struct({ type: Literal("outlines"), outlines: list(Outline) }),
  Struct({ type: Literal("turn"), turn: Turn }),
  Struct({ type: Literal("log"), level: Literals(["debug", "info", "warn", "error"]), text: String }),
  Struct({
    type: Literal("steps"),
    chat_id: Finite,
    user_id: optional(Finite),
    stacks: list(list(Struct({ flow: String, step: String })))
  })
])

const decode = Schema.decodeUnknownOption(Schema.fromJsonString(Report))

/** The report in a sandbox's JSON, or undefined if that is anything else. */
export const readReport = (json: string): BotReport | undefined =>
  // JSON leaves out the fields that are undefined.
  Option.getOrUndefined(decode(json)) as BotReport | undefined
