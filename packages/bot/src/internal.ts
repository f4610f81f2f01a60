// For this repository's test kit and tools. Users do not get these, so nothing that a plugin could need belongs here.
export type { KnownKeys, ProgramKey, SelfContained } from "./config.ts"
export { currentWork, type Work } from "./current-work.ts"
export { host, type Launch } from "./host.ts"
export type { Incoming, TurnKind } from "./incoming.ts"
export { loading } from "./lazily.ts"
export { type Engine, Observer, type TurnObserver } from "./observer.ts"
export { readRulebook } from "./rules/rulebook.ts"
export { storeInMemory } from "./store/memory.ts"
