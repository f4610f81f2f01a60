import type { User } from "@telefect/api"
import type { Params } from "../../wire/params.ts"
import { badRequest } from "../../wire/refusal.ts"

/** `""` stands for every language that has nothing of its own. */
export const readLanguage = (params: Params): string => {
  const code = params.string("language_code")
  if (!/^(?:[a-z]{2})?$/.test(code)) throw badRequest("invalid language code specified")
  return code
}

/** The languages whose settings a user sees, the closer first. A user of "pt-br" gets those for "pt". */
export const languagesOf = ({ language_code = "" }: User): Array<string> => [
  language_code.split("-")[0]!.toLowerCase(),
  ""
]
