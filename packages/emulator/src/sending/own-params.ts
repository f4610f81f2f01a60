import { METHODS } from "@telefect/api/table"
import type { Call } from "../methods/method.ts"
import { Params } from "../wire/params.ts"

const PARAMS = new Map(Object.values(METHODS).map(({ wire_name, params }) => [wire_name, params]))

export const takesParam = ({ method }: Call, name: string): boolean => Object.hasOwn(PARAMS.get(method) ?? {}, name)

/** The call without the parameters that its method does not have, which Telegram would never look at. */
export const withOwnParams = (call: Call): Call => {
  const fields = [...call.params.fields].filter(([name]) => takesParam(call, name))
  return { ...call, params: new Params(new Map(fields), call.params.uploads) }
}
