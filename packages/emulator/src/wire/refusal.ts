import type { ResponseParameters } from "@telefect/api"

/** Telegram's `ok: false`. Thrown from any depth of a method, and turned into the response in one place. */
export class Refusal extends Error {
  readonly error_code: number
  readonly parameters: ResponseParameters | undefined

  constructor(error_code: number, description: string, parameters?: ResponseParameters) {
    super(description)
    this.error_code = error_code
    this.parameters = parameters
  }
}

export const badRequest = (text: string, parameters?: ResponseParameters): Refusal =>
  new Refusal(400, `Bad Request: ${text}`, parameters)

export const forbidden = (text: string): Refusal => new Refusal(403, `Forbidden: ${text}`)

export const unauthorized = (): Refusal => new Refusal(401, "Unauthorized")

export const notFound = (): Refusal => new Refusal(404, "Not Found")

export const tooManyRequests = (retry_after: number): Refusal =>
  new Refusal(429, `Too Many Requests: retry after ${retry_after}`, { retry_after })

/** Something Telegram does and the emulator does not. A 400, so that no client retries it. */
export const notModelled = (what: string, method: string): Refusal =>
  badRequest(`${what} is not modelled by the emulator; supply a result with emulator.stub("${method}", result)`)
