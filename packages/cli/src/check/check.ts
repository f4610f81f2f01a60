import * as Effect from "effect/Effect"
import * as Random from "effect/Random"
import { answersTo } from "./answers.ts"
import { attacksOn } from "./attacks.ts"
import type { Evidence } from "./conversation.ts"
import type { FaultKind } from "./fault.ts"
import type { Screen } from "./screen.ts"
import { shrink } from "./shrink.ts"
import { type Script, send, type Step } from "./step.ts"
import { BotGone, type Coverage, type KnownCommand, type Subject } from "./subject.ts"
import { Trials } from "./trials.ts"
import { type Chart, offersOf, walk } from "./walk.ts"

/** How to check. */
export interface CheckOptions {
  readonly seed: number
  /** About how many things users may do. Shrinking comes on top. */
  readonly budget: number
  /** Commands that the bot neither declares nor mentions. */
  readonly commands?: ReadonlyArray<string> | undefined
  readonly onProgress?: ((phase: string, actions: number) => void) | undefined
}

/** A fault, with the shortest conversation that shows it. */
export interface Finding extends Evidence {
  readonly kind: FaultKind
  readonly message: string
  readonly is_repeatable: boolean
}

/** What a check has found. A bot that never answered is `"silent"`: nothing is known about it. */
export interface Report {
  readonly verdict: "clean" | "faults" | "silent"
  readonly seed: number
  readonly findings: ReadonlyArray<Finding>
  readonly notes: ReadonlyArray<string>
  readonly conversations: number
  readonly actions: number
  readonly commands: ReadonlyArray<string>
  readonly buttons: ReadonlyArray<string>
  readonly attacks: ReadonlyArray<{ readonly name: string; readonly made: number; readonly planned: number }>
  readonly coverage: Coverage | undefined
}

const WALK_SHARE = 0.4
const STROLL_SHARE = 0.08
/** A process takes as long to restart as to answer this many messages. */
const PROCESS_RESTART_COST = 20
const STROLLS = 10
const STROLL_LENGTH = 12

/** Numbers from 0 up to 1, the same for the same seed. */
export const seeded = (seed: number): (() => number) => {
  const random = Effect.runSync(Random.withSeed(Random.Random, seed))
  return () => random.nextDoubleUnsafe()
}

/** Wanders at random, to reach what depends on earlier choices that no screen shows. */
const stroller = ({ commands }: Chart, random: () => number): ((screen: Screen) => Step | undefined) => {
  let left = STROLL_LENGTH
  return (screen) => {
    if (left-- === 0) return undefined
    const offers = offersOf(screen)
    const roll = random()
    const steps =
      roll < 0.6 && offers.length > 0
        ? offers
        : roll < 0.8 && screen.is_answer
          ? answersTo(screen.text).slice(0, 2)
          : commands.map(send)
    return steps[Math.floor(random() * steps.length)]
  }
}

interface Attack {
  readonly name: string
  /** Those that are still to be played. */
  readonly scripts: Array<Script>
  readonly planned: number
  spent: number
}

/** The seed stirs each attack's scripts, but leaves the likeliest near the front. */
const plan = (chart: Chart, can_restart: boolean, random: () => number): Array<Attack> =>
  [...attacksOn(chart, can_restart)].map(([name, all]) => {
    const scripts = [...new Map(all.map((script) => [JSON.stringify(script), script])).values()]
      .map((script, index) => ({ script, rank: index * (0.25 + random()) }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ script }) => script)
    return { name, scripts, planned: scripts.length, spent: 0 }
  })

/** The attack that has cost least goes next, so each is made at least once, however small the budget. */
const attack = async (
  trials: Trials,
  attacks: ReadonlyArray<Attack>,
  limit: number,
  restart_cost: number
): Promise<void> => {
  for (;;) {
    const [next] = attacks.filter(({ scripts }) => scripts.length > 0).sort((a, b) => a.spent - b.spent)
    if (next === undefined || (next.spent > 0 && trials.actions >= limit)) return
    const before = trials.actions
    const script = next.scripts.shift()!
    await trials.play(script)
    next.spent += trials.actions - before + (script.some((step) => step.do === "restart") ? restart_cost : 0)
  }
}

/** Walks a bot, attacks it, and shrinks what went wrong. */
export const check = async (
  subject: Subject,
  { seed, budget, commands = [], onProgress }: CheckOptions
): Promise<Report> => {
  const random = seeded(seed)
  let phase = "Walking"
  const trials: Trials = new Trials(subject, () => onProgress?.(phase, trials.actions))
  const unlessGone = (error: unknown): undefined => {
    if (!(error instanceof BotGone)) throw error
    trials.notes.add("The bot went away, so the check ended early. With --exec it is started again.")
  }
  const known = (): Array<KnownCommand> => [...subject.commands(), ...commands.map((text) => ({ text }))]
  let chart: Chart | undefined
  let attacks: Array<Attack> = []
  try {
    chart = await walk(trials, known, budget * WALK_SHARE)
    phase = "Attacking"
    attacks = plan(chart, subject.can_restart, random)
    await attack(trials, attacks, budget * (1 - STROLL_SHARE), subject.is_transparent ? 0 : PROCESS_RESTART_COST)
    for (let count = 0; count < STROLLS && trials.actions < budget; count++)
      await trials.play([], stroller(chart, random))
  } catch (error) {
    unlessGone(error)
  }

  phase = "Shrinking"
  const { conversations, actions } = trials
  const findings: Array<Finding> = []
  for (const sighting of trials.sightings.values()) {
    const shrunk = await shrink(trials, sighting).catch(unlessGone)
    const { fault, conversation, is_repeatable } = shrunk ?? { ...sighting, is_repeatable: false }
    findings.push({ kind: fault.kind, message: fault.message, is_repeatable, ...conversation.evidence() })
  }
  const is_cut =
    actions >= budget * WALK_SHARE && (!chart?.is_complete || attacks.some(({ scripts }) => scripts.length > 0))
  const is_silent = !chart?.spots.some(({ screen }) => screen.is_answer)
  return {
    verdict: findings.length > 0 ? "faults" : is_silent ? "silent" : "clean",
    seed,
    findings,
    notes: [
      ...trials.notes,
      ...(subject.can_restart ? [] : ["No restart was tried. For that, let the check start the bot, with --exec."]),
      ...(is_cut
        ? [`The budget of ${budget} actions ran out. Raise --budget, or try another --seed, to go further.`]
        : [])
    ],
    conversations,
    actions,
    commands: chart?.commands ?? [],
    buttons: [...trials.labels],
    attacks: attacks.map(({ name, planned, scripts }) => ({ name, made: planned - scripts.length, planned })),
    coverage: subject.coverage()
  }
}
