import type { Contact } from "@telefect/api"
import type { Params } from "../wire/params.ts"
import { badRequest } from "../wire/refusal.ts"
import { utf8Length } from "../wire/utf8.ts"
import { givenStrings, required } from "./nested.ts"

export const readContact = (params: Params): Contact => {
  if (utf8Length(params.raw("vcard")) > 2048) throw badRequest("VCARD_INVALID")
  return {
    phone_number: required(params, "phone_number"),
    first_name: required(params, "first_name"),
    ...givenStrings(params, ["last_name", "vcard"])
  }
}
