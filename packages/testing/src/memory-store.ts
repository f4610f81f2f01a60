import type { Store } from "@telefect/bot"
import { storeInMemory } from "@telefect/bot/internal"

/** A store that keeps everything, for as long as this object lives: through `restart`, but not beyond the test. */
export const memoryStore = (): Store => storeInMemory("everything")
