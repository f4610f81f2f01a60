import { Conversation } from "./conversation.ts"
import { type Fault, fault } from "./fault.ts"
import type { Screen } from "./screen.ts"
import type { Script, Step } from "./step.ts"
import type { Subject } from "./subject.ts"

/** A fault, and the shortest conversation so far that shows it. */
export interface Sighting {
  readonly fault: Fault
  readonly conversation: Conversation
}

const FIRST_USER = 6_000_000_000

/** Plays conversations with a bot, each as a new user, and keeps what they find. */
export class Trials {
  readonly sightings: Map<string, Sighting> = new Map()
  readonly notes: Set<string> = new Set()
  readonly labels: Set<string> = new Set()
  conversations: number = 0
  actions: number = 0
  readonly #subject: Subject
  readonly #onPlayed: () => void

  constructor(subject: Subject, onPlayed: () => void) {
    this.#subject = subject
    this.#onPlayed = onPlayed
  }

  /** Plays a script, and then whatever `more` comes up with. */
  async play(script: Script, more?: (screen: Screen) => Step | undefined): Promise<Conversation> {
    const conversation = await this.rehearse(script, more)
    for (const fault of conversation.faults) {
      const known = this.sightings.get(fault.key)?.conversation.steps.length ?? Infinity
      if (conversation.steps.length < known) this.sightings.set(fault.key, { fault, conversation })
    }
    for (const note of conversation.notes) this.notes.add(note)
    for (const step of conversation.steps) if (step.do === "tap") this.labels.add(step.label)
    return conversation
  }

  /** The same, without keeping what it finds. */
  async rehearse(script: Script, more?: (screen: Screen) => Step | undefined): Promise<Conversation> {
    const conversation = await this.#talk(script, more)
    const { steps, screen, isOver } = conversation
    if (isOver || screen.is_answer || steps.at(-2)?.do !== "restart" || steps.at(-1)?.do === "escape")
      return conversation
    // Silence after a restart is a fault only if there is none without it.
    const control = await this.#talk(steps.filter((step) => step.do !== "restart"))
    if (control.screen.is_answer && !control.isOver) {
      const message =
        "After a restart the bot ignores what it was waiting for. Keep the conversation's state in a store."
      conversation.faults.push(fault("dead_end", "restart", message))
    }
    return conversation
  }

  async #talk(script: Script, more?: (screen: Screen) => Step | undefined): Promise<Conversation> {
    const visit = await this.#subject.open()
    const conversation = new Conversation(this.#subject, visit, FIRST_USER + 10 * this.conversations++)
    try {
      for (let index = 0; !conversation.isOver; index++) {
        const step = script[index] ?? more?.(conversation.screen)
        if (step === undefined) break
        await conversation.take(step, script[index - 1]?.do === "restart")
      }
    } finally {
      await conversation.close()
    }
    this.actions += Math.max(1, conversation.cost)
    this.#onPlayed()
    return conversation
  }
}
