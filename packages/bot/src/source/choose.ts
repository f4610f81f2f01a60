import type { Dispatcher } from "../dispatcher.ts"
import type { Intake } from "../intake.ts"
import type { Runtime } from "../runtime.ts"
import { Poller } from "./poll.ts"
import type { Source } from "./source.ts"
import type { Trouble } from "./trouble.ts"

/** The source that a bot's settings ask for. */
export const chooseSource = (runtime: Runtime, intake: Intake, dispatcher: Dispatcher, trouble: Trouble): Source =>
  new Poller(runtime, intake, dispatcher, trouble)
