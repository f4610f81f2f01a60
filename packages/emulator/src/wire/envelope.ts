import { respond, type WireResponse } from "./http.ts"
import type { Refusal } from "./refusal.ts"
import { encodeUtf8 } from "./utf8.ts"

/** JSON as Telegram writes it: ASCII only, so a string's length is its size in bytes. */
export const toJson = (value: unknown): string =>
  (JSON.stringify(value) ?? "null").replace(
    /[\u0080-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`
  )

/** A success, for a method whose result is already JSON or that adds a `description`. */
export class Success {
  readonly result_json: string
  readonly description: string | undefined

  constructor(result_json: string, description?: string) {
    this.result_json = result_json
    this.description = description
  }
}

const JSON_TYPE = { "content-type": "application/json" }

export const successResponse = ({ result_json, description }: Success): WireResponse => {
  const note = description === undefined ? "" : `,"description":${toJson(description)}`
  return respond(200, encodeUtf8(`{"ok":true,"result":${result_json}${note}}`), JSON_TYPE)
}

export const refusalResponse = ({ error_code, message, parameters }: Refusal): WireResponse =>
  respond(
    error_code,
    encodeUtf8(toJson({ ok: false, error_code, description: message, parameters })),
    parameters?.retry_after === undefined ? JSON_TYPE : { ...JSON_TYPE, "retry-after": String(parameters.retry_after) }
  )
