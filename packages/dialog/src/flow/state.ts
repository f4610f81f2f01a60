import { type Ctx, type Session, session } from "@telefect/bot"
import { type Plan, planOf, type Scope } from "./plan.ts"
import { type Frame, type Lost, type SavedStack, savedStack, type Stack, takeUp } from "./stack.ts"

type Row = Session<{ stacks: Array<SavedStack> }>

const rowOf = (name: string, scope: Scope): Row =>
  session(name, { initial: () => ({ stacks: [] as Array<unknown> }), scope }) as unknown as Row

const ROWS: Readonly<Record<Scope, Row>> = {
  user_in_chat: /* @__PURE__ */ rowOf("telefect.flows", "user_in_chat"),
  chat: /* @__PURE__ */ rowOf("telefect.chat_flows", "chat")
}

/** The name of the module that `lostFlows` makes. */
export const LOST_FLOWS = "lost flows"

interface Catalog {
  readonly flows: ReadonlyArray<Plan>
  /** A turn reads no row that none of its bot's flows could have written. */
  readonly scopes: ReadonlyArray<Scope>
}

const catalogs = /* @__PURE__ */ new WeakMap<object, Catalog>()

const catalogOf = ({ modules }: Ctx): Catalog => {
  if (!catalogs.has(modules)) {
    const flows = [...modules.values()].flatMap((module) => planOf(module) ?? [])
    const isUsed = (scope: Scope): boolean => modules.has(LOST_FLOWS) || flows.some((plan) => plan.scope === scope)
    catalogs.set(modules, { flows, scopes: (["user_in_chat", "chat"] as const).filter(isUsed) })
  }
  return catalogs.get(modules)!
}

/** Where a frame is. */
export interface Place {
  readonly stack: Stack
  readonly frame: Frame
}

/** The flows that one turn's sender and chat are in. */
export class FlowState {
  stacks: Array<Stack> = []
  lost: Array<Lost> = []
  /** The steps that this turn has entered. */
  readonly trail: Array<string> = []
  /** Whether an urgent turn changed the flows after this one had looked at them. */
  wasOvertaken = false
  readonly catalog: Catalog
  readonly #ctx: Ctx
  readonly #scopes: ReadonlyArray<Scope>
  #read = ""
  #isLocked = false

  constructor(ctx: Ctx) {
    this.#ctx = ctx
    this.catalog = catalogOf(ctx)
    this.#scopes = this.catalog.scopes.filter((scope) => (scope === "chat" ? (ctx.chat ?? ctx.sender) : ctx.sender))
  }

  /** Reading waits for no other turn, so that an urgent rule can ask where a user is. */
  async load(how: "peekSession" | "session"): Promise<this> {
    if (this.#isLocked) return this
    const rows: Array<Array<SavedStack>> = []
    for (const scope of this.#scopes) rows.push((await this.#ctx[how](ROWS[scope])).stacks)
    this.#isLocked = how === "session"
    const read = JSON.stringify(rows)
    if (read === this.#read) return this
    this.wasOvertaken = this.#read !== ""
    this.#read = read
    const { flows } = this.catalog
    const all = await Promise.all(
      rows.flatMap((stacks, index) => stacks.map((saved) => takeUp(saved, this.#scopes[index]!, flows)))
    )
    this.stacks = all.filter((each) => "frames" in each)
    this.lost = all.filter((each) => "at" in each)
    return this
  }

  /** The stacks that an update can be an answer to. In a group, what is said in another topic is none. */
  get here(): ReadonlyArray<Stack> {
    const { raw, thread_id } = this.#ctx
    const is_in_group = raw.message !== undefined && raw.message.chat.type !== "private"
    return is_in_group ? this.stacks.filter((stack) => stack.thread_id === thread_id) : this.stacks
  }

  /** Finds a frame, the innermost first. */
  find(test: (frame: Frame, stack: Stack) => boolean, among: ReadonlyArray<Stack> = this.stacks): Place | undefined {
    for (const stack of among) {
      const frame = stack.frames.findLast((each) => test(each, stack))
      if (frame !== undefined) return { stack, frame }
    }
    return undefined
  }

  /** Puts the stacks into this turn's sessions. A row with none is deleted. */
  async save(scope: Scope): Promise<void> {
    this.stacks = this.stacks.filter(({ frames }) => frames.length > 0)
    const stacks = [
      ...this.lost.filter((each) => each.scope === scope).map(({ saved }) => saved),
      ...this.stacks.filter((each) => each.scope === scope).map(savedStack)
    ]
    if (stacks.length === 0) this.#ctx.resetSession(ROWS[scope])
    else (await this.#ctx.session(ROWS[scope])).stacks = stacks
  }

  /** Gives the way back to how things are now. */
  checkpoint(): () => Promise<void> {
    const stacks = this.stacks.map((stack) => ({ ...stack, frames: stack.frames.map((frame) => ({ ...frame })) }))
    const { lost } = this
    return async () => {
      this.trail.length = 0
      if (!this.#isLocked || this.wasOvertaken) return
      Object.assign(this, { stacks, lost })
      for (const scope of this.#scopes) await this.save(scope)
    }
  }
}

const states = /* @__PURE__ */ new WeakMap<Ctx, FlowState | Promise<FlowState>>()

const stateOf = (ctx: Ctx): FlowState | Promise<FlowState> => {
  if (!states.has(ctx)) {
    const loading = new FlowState(ctx).load("peekSession")
    states.set(
      ctx,
      loading.then((state) => (states.set(ctx, state), state))
    )
  }
  return states.get(ctx)!
}

/** Asks something of a turn's flows. Only the first question waits, so many rules cost one read. */
export const ask = <A>(ctx: Ctx, question: (state: FlowState) => A): A | Promise<A> => {
  const state = stateOf(ctx)
  return state instanceof FlowState ? question(state) : state.then(question)
}

/** A turn's flows, if they have been read. */
export const knownState = (ctx: Ctx): FlowState | undefined => {
  const state = states.get(ctx)
  return state instanceof FlowState ? state : undefined
}

/** A turn's flows, to change them. */
export const lockedState = async (ctx: Ctx): Promise<FlowState> => (await stateOf(ctx)).load("session")
