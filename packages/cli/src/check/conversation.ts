import type { ApiCall, EmulatorEvent } from "@telefect/emulator"
import type { StateChange } from "@telefect/stage"
import { Transcript } from "@telefect/testing/transcript"
import { answersTo } from "./answers.ts"
import { type Fault, fault, moderates, refusal, weigh } from "./fault.ts"
import { type Outcome, Player } from "./player.ts"
import { type Screen, screenOf, surelyAsks } from "./screen.ts"
import { send, shapeOf, type Step } from "./step.ts"
import type { Place, Sign, Subject, Visit } from "./subject.ts"

/** What a conversation has to show for itself. */
export interface Evidence {
  readonly transcript: ReadonlyArray<string>
  /** What its last step that changed anything changed. */
  readonly state: ReadonlyArray<StateChange>
  readonly logs: ReadonlyArray<string>
}

/** Buttons that are only there to be read. */
const LABEL_ONLY = /no-?_?op|ignore|none|nothing|^\W*$/i

const lastLine = (text: string): string => text.trim().split("\n").at(-1)!.slice(0, 100)

/** One user's conversation with the bot, judged step by step. It is over at its first fault. */
export class Conversation {
  /** The steps that could be taken. */
  readonly steps: Array<Step> = []
  readonly faults: Array<Fault> = []
  /** What could not be judged. */
  readonly notes: Array<string> = []
  screen: Screen
  /** How many things the user has done. */
  cost: number = 0
  readonly #subject: Subject
  readonly #visit: Visit
  readonly #player: Player
  readonly #record: Array<EmulatorEvent | string> = []
  readonly #logs: Array<string> = []
  readonly #unsubscribe: () => void
  #state: Array<StateChange> = []
  #place: Place | undefined
  #isCut = false

  constructor(subject: Subject, visit: Visit, user_id: number) {
    this.#subject = subject
    this.#visit = visit
    this.#player = new Player(visit.telegram, user_id)
    this.#unsubscribe = visit.telegram.subscribe((event) => {
      this.#record.push(event)
      this.#player.notice(event)
    })
    this.screen = this.#screenSince(0)
  }

  get isOver(): boolean {
    return this.faults.length > 0 || this.#isCut
  }

  /** The commands in the menu that Ann sees. */
  menu(): Array<string> {
    return this.#player.ann.commands().map(({ command }) => `/${command}`)
  }

  /** Takes a step, unless it cannot be taken here. With `is_patient`, a slow bot gets all its time to show something. */
  async take(step: Step, is_patient: boolean = false): Promise<void> {
    if (step.do === "escape") await this.#escape(step.commands)
    else if (!(await this.#act(step, is_patient))) return
    this.steps.push(step)
  }

  evidence(): Evidence {
    let hear!: (event: EmulatorEvent) => void
    const transcript = new Transcript({
      ...this.#visit.telegram,
      subscribe: (listener) => ((hear = listener), () => {})
    })
    for (const entry of this.#record) {
      if (typeof entry === "string") transcript.note(entry)
      else hear(entry)
    }
    return { transcript: transcript.toString().split("\n"), state: this.#state, logs: this.#logs }
  }

  async close(): Promise<void> {
    this.#unsubscribe()
    await this.#visit.close()
  }

  #eventsSince(start: number): Array<EmulatorEvent> {
    return this.#record.slice(start).filter((entry) => typeof entry !== "string")
  }

  #screenSince(start: number): Screen {
    const inside = { place: this.#place, has_timer: this.#visit.wait !== undefined }
    return screenOf(this.#eventsSince(start), this.#player, inside)
  }

  async #begin(step: Step): Promise<Outcome | undefined> {
    if (step.do !== "restart" && step.do !== "wait") return this.#player.take(step)
    const happen = this.#visit[step.do]
    if (happen === undefined) return undefined
    this.#record.push(step.do === "restart" ? "the bot restarts" : "time passes")
    await happen()
    return {}
  }

  async #act(step: Step, is_patient: boolean): Promise<boolean> {
    const start = this.#record.length
    const before = this.screen
    const outcome = await this.#begin(step)
    if (outcome === undefined) return false
    this.cost++
    await this.#visit.settle(outcome.isAnswered ?? (is_patient ? () => this.#screenSince(start).is_answer : undefined))
    const signs = this.#visit.signs()
    const changes = signs.flatMap((sign) => (sign.type === "change" ? sign.change : []))
    if (changes.length > 0) this.#state = changes
    for (const sign of signs) {
      if (sign.type === "log") this.#logs.push(sign.line.replace(/\?load=\d+(?=:\d)/g, ""))
      if (sign.type === "place") this.#place = sign.place
    }
    if (step.do !== "restart") this.screen = this.#screenSince(start)
    const calls = this.#eventsSince(start).flatMap((event) => (event.type === "call_finished" ? event.call : []))
    this.#judgeFailures(
      step,
      calls.filter(({ method }) => method !== "getUpdates"),
      signs
    )
    if (!this.isOver) this.#judgeAnswer(step, before, outcome, calls, signs)
    return true
  }

  #judgeFailures(step: Step, calls: ReadonlyArray<ApiCall>, signs: ReadonlyArray<Sign>): void {
    const refused = calls.filter(({ error }) => error !== undefined)
    const crashes = signs.filter((sign) => sign.type === "crash")
    const is_troubled = crashes.length > 0 || signs.some((sign) => sign.type === "log" && sign.is_trouble)
    const is_caught = this.#subject.is_transparent && !is_troubled && this.screen.is_answer
    const where =
      signs.find((sign) => sign.type === "rule")?.name ?? (step.do === "send" ? /^\/\w+/.exec(step.text)?.[0] : "")
    for (const call of refused) {
      const weight = weigh(call.error!)
      if (weight === "fault" && !is_caught) this.faults.push(refusal(call, where ?? ""))
      if (weight === "unknowable")
        this.notes.push(`Only Telegram can tell whether this works: ${call.method}: ${call.error}`)
    }
    for (const { message, origin, is_fatal } of crashes) {
      const cause = refused.find(({ error }) => message.includes(error!.replace(/^Bad Request: /, "").slice(0, 30)))
      // A refusal that was thrown is that refusal. But a harmless one must not end the process.
      if (cause === undefined || (is_fatal && weigh(cause.error!) === "harmless")) {
        this.faults.push(
          fault(
            "crash",
            origin === ""
              ? message
              : `${message.split(":", 1)[0]} ${origin.replace(/\d/g, (digit) => "abcdefghij"[Number(digit)]!)}`,
            message
          )
        )
      }
      this.#isCut = true
    }
  }

  #judgeAnswer(
    step: Step,
    before: Screen,
    outcome: Outcome,
    calls: ReadonlyArray<ApiCall>,
    signs: ReadonlyArray<Sign>
  ): void {
    const { place, is_answer } = this.screen
    const label = step.do === "tap" ? step.label : "Pay"
    const data = this.#record.findLast(
      (entry) => typeof entry !== "string" && entry.type === "update_made" && !!entry.update.callback_query
    )
    const identity =
      (typeof data === "object" &&
        data.type === "update_made" &&
        step.do === "tap" &&
        data.update.callback_query?.data?.split(/[:|]/, 1)[0]) ||
      label
    if (outcome.isAnswered?.() === false) {
      const what =
        step.do === "tap"
          ? "so its spinner keeps turning. Call answerCallbackQuery"
          : "so the payment fails. Answer its shipping and pre-checkout queries"
      this.faults.push(fault("unanswered_tap", identity, `A tap on [${label}] is never answered, ${what}.`))
    }
    const is_fresh = step.do === "tap" && step.times === undefined && before.labels.includes(label)
    if (is_fresh && !is_answer && signs.some((sign) => sign.type === "unmatched" && !LABEL_ONLY.test(sign.data))) {
      this.faults.push(fault("unanswered_tap", identity, `A tap on [${label}] does nothing, since no rule takes it.`))
    }
    if (place?.is_dead_end) {
      this.faults.push(fault("dead_end", place.name, `The step ${place.name} has nothing that takes a user further.`))
    }
    const misuse =
      step.do === "send" && step.as === "member" && calls.find((call) => moderates(call, this.#player.ann.id))
    if (misuse) {
      const [command] = step.text.split(" ", 1)
      const message = `${command} makes the bot call ${misuse.method} for a member who is no administrator.`
      this.faults.push(fault("unguarded_command", command!, message))
    }
  }

  /** Whether any of the steps gets the bot to show something. */
  async #anyAnswered(steps: ReadonlyArray<Step>): Promise<boolean> {
    for (const [index, step] of steps.entries()) {
      const is_taken = await this.#act(step, index === steps.length - 1)
      if (this.isOver || (is_taken && this.screen.is_answer)) return true
    }
    return false
  }

  async #escape(commands: ReadonlyArray<string>): Promise<void> {
    const { screen } = this
    const last = this.steps.at(-1)
    const taps = screen.labels.slice(0, 3).map((label): Step => ({ do: "tap", label }))
    const answers = answersTo(screen.text)
    const is_greeting = last?.do === "send" && /^\/(start|help)\b/.test(last.text) && !screen.is_forced
    const question = lastLine(screen.text)
    if (surelyAsks(screen) && !(is_greeting && !/^what|^your/i.test(question))) {
      if (await this.#anyAnswered([...answers, ...taps])) return
      this.faults.push(fault("dead_end", question, `The bot asks "${question}", and then ignores every answer.`))
    } else if (commands.length > 0) {
      const ways = [...commands.map(send), ...taps, ...answers.slice(0, 2), send("/cancel")]
      if (await this.#anyAnswered(ways)) return
      const message = `The bot no longer answers this user at all, not even ${commands.join(" or ")}.`
      this.faults.push(fault("dead_end", shapeOf(question), message))
    }
  }
}
