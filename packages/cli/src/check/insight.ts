import type { Engine, Observer, TurnObserver } from "@telefect/bot/internal"
import type { Outline } from "@telefect/dialog"
import { changesOf, stepsAt } from "@telefect/stage/probe"
import { type Coverage, type KnownCommand, type Sign, withInner } from "./subject.ts"

type Rulebook = ReturnType<Engine["rules"]>
type Writes = Parameters<TurnObserver["decided"]>[1]

/** The sign of something thrown. Its origin is the first frame that is neither Node's nor a library's. */
export const crashOf = (error: unknown, rule: string = ""): Sign => {
  const frames = error instanceof Error ? (error.stack ?? "").split("\n").filter((line) => /^\s+at /.test(line)) : []
  const frame = frames.find((line) => /:\d+/.test(line) && !/node_modules|node:/.test(line))
  const message =
    error instanceof Error ? `${error.name}: ${error.message || "the handler did not finish in time"}` : String(error)
  return { type: "crash", message, origin: frame?.trim() ?? rule, is_fatal: false }
}

/** What is seen of one conversation from inside. */
export interface View {
  readonly signs: Array<Sign>
  /** The store's rows. */
  readonly rows: Map<string, string>
  now(): number
}

/** Looks inside one of our own bots, through all its runs. */
export class Insight {
  #book: Rulebook | undefined
  #outlines: Array<Outline> = []
  readonly #rules = new Set<string>()
  readonly #steps = new Set<string>()

  /** An observer that tells `view`, besides the test kit's own observer. */
  observer(kit: Observer, { signs, rows, now }: View): Observer {
    return {
      started: (engine) => (this.#read(engine.rules()), kit.started(engine)),
      received: (updates) => kit.received(updates),
      waitsFor: (promise) => kit.waitsFor(promise),
      around: (work, effect) => kit.around(work, effect),
      turn: ({ kind, update }) => {
        let taker: string | undefined
        return {
          tried: (rule, matched) => {
            if (!matched) return
            this.#rules.add(`${kind} ${(taker = rule)}`)
            signs.push({ type: "rule", name: rule })
          },
          decided: (_, writes) => {
            const data = update.callback_query?.data
            if (taker === undefined && data !== undefined && writes.length === 0)
              signs.push({ type: "unmatched", data })
            for (const change of changesOf(writes, (key) => rows.get(key), now()))
              signs.push({ type: "change", change })
            signs.push(...this.#placesIn(writes))
            for (const [key, value] of writes) void (value === undefined ? rows.delete(key) : rows.set(key, value))
          },
          failed: (error) => void signs.push(crashOf(error, taker))
        }
      }
    }
  }

  commands(): Array<KnownCommand> {
    const declared = (this.#book?.commands ?? [])
      .filter(({ pattern }) => pattern === undefined)
      .map(({ name, prefixes: [prefix = "/"], usage }) => ({ text: prefix + name, usage }))
    // A rule that is written by hand declares nothing, but its `match` names the command.
    const written = (this.#book?.kinds.get("message")?.all ?? [])
      .flatMap(({ match, traits }) =>
        traits === undefined ? [...String(match).matchAll(/["'`](\/[a-z]\w*) ?["'`]/gi)] : []
      )
      .map(([, text]) => ({ text: text! }))
    return [...declared, ...written]
  }

  coverage(): Coverage {
    // A dialog's rules are the framework's, and its steps stand for them.
    const rules = [...(this.#book?.kinds ?? [])]
      .flatMap(([kind, { all }]) => all.map(({ name }) => ({ kind, name })))
      .filter(({ name }) => !/^(flow|menu|screen) .*: |^lost flows: /.test(name))
    const steps = [...new Set(this.#outlines.flatMap(({ name, nodes }) => nodes.map((node) => `${name}/${node.name}`)))]
    return {
      rules: rules.length,
      steps: steps.length,
      unreached_rules: rules
        .filter(({ kind, name }) => !this.#rules.has(`${kind} ${name}`))
        .map(({ kind, name }) => (name.includes(`on_${kind}`) ? name : `on_${kind}: ${name}`)),
      unreached_steps: steps.filter((step) => !this.#steps.has(step))
    }
  }

  #read(book: Rulebook): void {
    this.#book = book
    const outlines = [...book.modules.values()].map((module) => (module as { readonly outline?: Outline }).outline)
    this.#outlines = withInner(outlines.filter((outline): outline is Outline => Array.isArray(outline?.nodes)))
  }

  #placesIn(writes: Writes): Array<Sign> {
    return writes.flatMap((entry): Array<Sign> => {
      const report = stepsAt(entry)
      if (report?.type !== "steps") return []
      const frames = report.stacks.flat()
      for (const { flow, step } of frames) this.#steps.add(`${flow}/${step}`)
      if (report.menu !== undefined) return []
      const last = frames.at(-1)
      const node = this.#outlines.find(({ name }) => name === last?.flow)?.nodes.find(({ name }) => name === last?.step)
      return [
        { type: "place", place: last && { name: `${last.flow}/${last.step}`, is_dead_end: node?.is_dead_end ?? false } }
      ]
    })
  }
}
