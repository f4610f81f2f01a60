import type { Conditions, Diagram, LogReport, Outline, TurnReport } from "./protocol.ts"
import type { BotReport } from "./report.ts"

const MAX_TURNS = 200
const MAX_LOGS = 500
const MAX_PLACES = 1000

const dropOldest = (map: Map<string, unknown>, capacity: number): void => {
  if (map.size > capacity) map.delete(map.keys().next().value!)
}

/** What a stage has been told of its bot, through all of the bot's runs. */
export class BotRecord {
  status: Conditions["bot"] = "starting"
  readonly turns: Map<string, TurnReport> = new Map()
  readonly logs: Array<LogReport> = []
  readonly #steps = new Map<string, ReadonlyArray<Diagram["current"]>>()
  #outlines: ReadonlyArray<Outline> = []
  #lines = 0

  take(report: BotReport, at: number): void {
    switch (report.type) {
      case "status":
        this.status = report.status
        // A run that starts has no turns yet, so these are of a run that was cut off.
        for (const turn of this.turns.values()) {
          if (turn.status === "running") this.turns.set(turn.id, { ...turn, status: "crashed" })
        }
        return
      case "outlines":
        return void (this.#outlines = report.outlines)
      case "turn": {
        // A report may still be on its way when the bot is ended.
        const { turn } = report
        const is_cut = this.status === "crashed" || this.turns.get(turn.id)?.status === "crashed"
        this.turns.set(turn.id, is_cut && turn.status === "running" ? { ...turn, status: "crashed" } : turn)
        return dropOldest(this.turns, MAX_TURNS)
      }
      case "log":
        this.logs.push({ id: ++this.#lines, at, level: report.level, text: report.text })
        return void this.logs.splice(0, this.logs.length - MAX_LOGS)
      case "steps": {
        const key = `${report.chat_id} ${report.user_id ?? "all"} ${report.menu ?? ""}`
        this.#steps.delete(key)
        if (report.stacks.length > 0) this.#steps.set(key, report.stacks)
        return dropOldest(this.#steps, MAX_PLACES)
      }
    }
  }

  /** The bot's flows and menus, with the steps that one user is at. */
  diagrams(chat_id: number, user_id: number): Array<Diagram> {
    return this.#outlines.map((outline) => {
      const menu = outline.kind === "menu" ? outline.name : ""
      const stacks = [user_id, "all"].flatMap((who) => this.#steps.get(`${chat_id} ${who} ${menu}`) ?? [])
      const isOwn = ({ flow }: Diagram["current"][number]): boolean => flow === outline.name
      const stack = stacks.findLast((frames) => frames.some(isOwn))
      return { outline, current: stack?.slice(stack.findIndex(isOwn)) ?? [] }
    })
  }

  /** Forgets all but the bot's code. */
  clear(): void {
    this.turns.clear()
    this.logs.length = 0
    this.#steps.clear()
  }
}
