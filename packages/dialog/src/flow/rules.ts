import type { CallbackQuery, Message } from "@telefect/api"
import { type AnyMiddleware, type Ctx, type Handlers, helpersFor, type Reply, type Rule } from "@telefect/bot"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import { calling, type Mover, moving, stepOf, Timeout } from "./moves.ts"
import type { Plan, StepPlan } from "./plan.ts"
import { ask, type FlowState, knownState, type Place } from "./state.ts"
import { readButton } from "./step.ts"

/** A flow, after the flows that run it. */
type Path = ReadonlyArray<Plan>

const placeOn = (state: FlowState | undefined, path: Path): Place | undefined => {
  const stack = state?.here.find(({ frames }) => path.every((plan, depth) => frames[depth]?.plan === plan))
  return stack && { stack, frame: stack.frames[path.length - 1]! }
}

/** A move for a flow's own rule, which does nothing if the flow has ended meanwhile. */
const movingOn = (path: Path, move: (mover: Mover, place: Place) => Reply | Promise<Reply>) =>
  moving((mover) => {
    const place = placeOn(mover.state, path)
    return place && move(mover, place)
  })

// Also one that names another bot, or that is a caption.
const isCommand = ({ raw, entities }: Ctx): boolean =>
  raw.callback_query === undefined && entities.some(({ type, offset }) => type === "bot_command" && offset === 0)

/** Keeps a command from being taken for an answer. */
const commandGate =
  (path: Path): AnyMiddleware =>
  (input, next) => {
    const { ctx } = input
    if (!isCommand(ctx) || "command" in input || "commands" in input) return next.effect()
    const top = placeOn(knownState(ctx), path)?.stack.frames.at(-1)
    return top !== undefined && stepOf(top).commands ? next.effect() : ctx.next
  }

const catching =
  (path: Path): AnyMiddleware =>
  ({ ctx }, next) => {
    const state = knownState(ctx)!
    const restore = state.checkpoint()
    return Effect.catchCause(next.effect(), (cause) =>
      Effect.flatMap(Effect.promise(restore), () => {
        const frame = placeOn(state, path)?.frame
        if (frame === undefined || Cause.hasInterrupts(cause)) return Effect.failCause(cause)
        const input = {
          error: Cause.squash(cause),
          step: frame.saved.step,
          retry: () => movingOn(path, (mover, { stack }) => mover.retry({ stack, frame: stack.frames.at(-1)! })),
          cancel: () => movingOn(path, (mover, place) => mover.cancel(place, "cancelled"))
        }
        return Effect.succeed(calling(frame.plan.on_failure, frame, input))
      })
    )
  }

const SAID = "text photo document sticker voice video video_note audio contact location dice poll story checklist"

const isSaid = (message: Message): boolean => SAID.split(" ").some((field) => field in message)

const leftovers = (path: Path, step: StepPlan): Handlers<unknown> => {
  const otherwise = step.otherwise ?? path.at(-1)!.otherwise
  if (otherwise === "pass") return {}
  const handle: Rule<Message | CallbackQuery>["handle"] = ({ update, ctx }) => {
    if (otherwise === "drop") return ctx.ignore
    if (otherwise === "retry") return movingOn(path, (mover, place) => mover.retry(place))
    return calling(otherwise, placeOn(knownState(ctx), path)!.frame, { update })
  }
  return {
    on_message: { name: "otherwise", match: ({ update, ctx }) => isSaid(update) && !isCommand(ctx), handle },
    on_callback_query: { name: "otherwise", match: ({ update }) => readButton(update.data) === undefined, handle }
  }
}

const stepModule = (path: Path, step: StepPlan): Handlers<unknown> => ({
  name: `flow ${path.map(({ name }) => name).join(" > ")}/${step.name}`,
  guard: ({ ctx }) => {
    const place = placeOn(knownState(ctx), path)
    return place?.frame.saved.step === step.name && place.stack.frames.length === path.length
  },
  use: [step.rules, leftovers(path, step)]
})

const timerOf = ({ event }: Ctx): { readonly run: string; readonly visit?: string } | undefined =>
  event?.name === Timeout.name ? (event.data as { run: string }) : undefined

const isDue = (ctx: Ctx, { saved }: Place["frame"]): boolean => {
  const timer = timerOf(ctx)
  return timer?.run === saved.run && (timer.visit === undefined || timer.visit === saved.visit)
}

const timeoutRule = (path: Path): Rule<unknown> => ({
  name: "timeout",
  match: ({ ctx }) => isDue(ctx, placeOn(knownState(ctx), path)!.frame),
  handle: ({ ctx }) =>
    movingOn(path, async (mover, place) => {
      if (!isDue(ctx, place.frame)) return undefined
      const { on_timeout } = stepOf(place.frame)
      if (on_timeout === undefined || timerOf(ctx)!.visit === undefined) return mover.cancel(place, "timeout")
      return [await mover.unwindTo(place, "timeout"), calling(on_timeout, place.frame)]
    })
})

/** The rules of a flow, for as long as it is run by way of `path`. Its middleware is around its sub-flows too. */
const flowModule = (path: Path): Handlers<unknown> => {
  const plan = path.at(-1)!
  const { use = [], ...own } = plan.rules
  const steps = [...plan.steps.values()]
  const inner = new Set(steps.flatMap(({ links }) => links.map((link) => link.plan)))
  const is_root = path.length === 1
  const cancel = () => movingOn(path, (mover, { stack }) => mover.cancelAll(stack, "cancelled"))
  const has_cancel = is_root && plan.cancel_command !== false
  const builtIn = {
    on_message: has_cancel ? helpersFor("message").command(plan.cancel_command as string, cancel) : undefined,
    on_event: timeoutRule(path)
  }
  return {
    guard: ({ ctx }) => ask(ctx, (state) => placeOn(state, path) !== undefined),
    use: [
      ...(is_root ? [commandGate(path)] : []),
      ...(plan.on_failure === undefined ? [] : [catching(path)]),
      builtIn,
      ...use,
      own,
      ...steps.map((step) => stepModule(path, step)),
      ...Array.from(inner, (each) => flowModule([...path, each]))
    ]
  }
}

/** What is left of flows that have moved on: buttons that can still be tapped, and timers of steps that are gone. */
const remains: Handlers<unknown> = {
  on_callback_query: {
    name: "stale button",
    match: ({ update, ctx }) => {
      const visit = readButton(update.data)?.visit
      return (
        visit !== undefined &&
        ask(ctx, ({ stacks }) => !stacks.some((each) => each.frames.at(-1)!.saved.visit === visit))
      )
    },
    handle: ({ ctx }) => ctx.toast(ctx.phrase("flow.stale", "This question is not open for you."))
  },
  on_event: {
    name: "stale timeout",
    match: ({ ctx }) => timerOf(ctx) !== undefined && ask(ctx, (state) => !state.find((frame) => isDue(ctx, frame))),
    handle: ({ ctx }) => ctx.ignore
  }
}

/** All the rules of a flow that a bot uses. */
export const handlersOf = (plan: Plan): Handlers<unknown> => ({
  name: `flow ${plan.name}`,
  use: [flowModule([plan]), remains]
})
