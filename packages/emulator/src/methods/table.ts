import type { MethodName } from "@telefect/api"
import { METHODS } from "@telefect/api/table"
import { botFamilies } from "./bot/index.ts"
import { chatFamilies } from "./chats/index.ts"
import { messageFamilies } from "./messages/index.ts"
import type { Method } from "./method.ts"
import { queryFamilies } from "./queries/index.ts"

const FAMILIES = [...botFamilies, ...chatFamilies, ...messageFamilies, ...queryFamilies]

/** Every method that the emulator models, by its name in Telegram's docs. */
export const MODELLED: ReadonlyMap<string, Method<unknown>> = new Map(
  FAMILIES.flatMap((family) => Object.entries<Method<unknown>>(family)).map(([name, method]) => [
    METHODS[name as MethodName].wire_name,
    method
  ])
)
