import type { Open } from "@telefect/bot/telemetry-parts"
import * as Effect from "effect/Effect"
import type { TelemetrySettings } from "./options.ts"

export const open = (_settings: TelemetrySettings, ...[, context]: Parameters<Open>): ReturnType<Open> =>
  Effect.succeed({ context, meter: undefined })
