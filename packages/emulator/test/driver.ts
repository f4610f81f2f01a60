import type { MethodName, MethodResult, ResponseParameters } from "@telefect/api"
import * as Schemas from "@telefect/api/schemas"
import { METHODS, TYPES, type TypeDescriptor, type TypeName } from "@telefect/api/table"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import * as Schema from "effect/Schema"
import { expect } from "vitest"
import { type Emulator, type WiredOptions, makeEmulator, type WireResponse } from "../src/index.ts"

export interface Envelope<Result = unknown> {
  readonly ok: boolean
  readonly result: Result
  readonly error_code?: number
  readonly description?: string
  readonly parameters?: ResponseParameters
}

export type Files = Record<string, { readonly name: string; readonly content: Uint8Array }>

export const bytes = (text: string): Uint8Array => new TextEncoder().encode(text)

export const textOf = ({ body }: WireResponse): string => new TextDecoder().decode(body)

export const envelopeOf = <Result>(response: WireResponse): Envelope<Result> => JSON.parse(textOf(response))

export const MULTIPART = "multipart/form-data; boundary=edge"

export const multipart = (parts: ReadonlyArray<readonly [disposition: string, content: Uint8Array]>): Uint8Array =>
  Buffer.concat([
    ...parts.flatMap(([disposition, content]) => [
      bytes(`--edge\r\nContent-Disposition: form-data; ${disposition}\r\n\r\n`),
      content,
      bytes("\r\n")
    ]),
    bytes("--edge--\r\n")
  ])

const SCHEMAS: Record<TypeName, Schema.Codec<unknown>> = Schemas

/** The Schemas keep unknown fields, so a misspelt one has to be looked for separately. */
const expectDocumented = (type: TypeDescriptor, value: unknown): void => {
  if (type.kind === "array") for (const item of value as Array<unknown>) expectDocumented(type.items, item)
  if (type.kind === "union" && !(value === true && type.members.some(({ kind }) => kind === "boolean"))) {
    expectDocumented(type.members[0]!, value)
  }
  if (type.kind !== "named") return
  Schema.decodeUnknownSync(SCHEMAS[type.name])(value)
  const definition = TYPES[type.name]
  if (definition.kind !== "object" || !Predicate.isObject(value)) return
  for (const [name, field] of Object.entries(value)) {
    if (!(name in definition.fields)) throw new Error(`${type.name} has no field "${name}"`)
    expectDocumented(definition.fields[name]!.type, field)
  }
}

/** A bare client for one bot. Every result that passes through `call` is checked against the generated Schemas. */
export const driverFor = (emulator: Emulator, token: string = emulator.bot.token) => {
  const post = (method: string, content_type: string, body: Uint8Array) =>
    emulator.handle({ method: "POST", url: `/bot${token}/${method}`, headers: { "content-type": content_type }, body })

  const request = (method: MethodName, params: object = {}, files?: Files) => {
    const { wire_name } = METHODS[method]
    if (files === undefined) return post(wire_name, "application/json", bytes(JSON.stringify(params)))
    const fields = Object.entries(params).map(
      ([name, value]) => [`name="${name}"`, bytes(typeof value === "string" ? value : JSON.stringify(value))] as const
    )
    const uploads = Object.entries(files).map(
      ([name, file]) => [`name="${name}"; filename="${file.name}"`, file.content] as const
    )
    return post(wire_name, MULTIPART, multipart([...fields, ...uploads]))
  }

  const attempt = <M extends MethodName>(method: M, params?: object, files?: Files) =>
    Effect.map(request(method, params, files), (response) => {
      const envelope = envelopeOf<MethodResult<M>>(response)
      expect(response.status).toBe(envelope.error_code ?? 200)
      return envelope
    })

  return {
    post,
    request,
    attempt,
    get: (url: string) => emulator.handle({ method: "GET", url, headers: {}, body: new Uint8Array() }),
    call: <M extends MethodName>(method: M, params?: object, files?: Files) =>
      Effect.map(attempt(method, params, files), ({ result, description, ok }) => {
        if (!ok) throw new Error(`${method} was refused: ${description}`)
        expectDocumented(METHODS[method].result, result)
        return result
      }),
    /** The description of a call that has to fail. */
    refusal: (method: MethodName, params?: object, files?: Files) =>
      Effect.map(attempt(method, params, files), ({ ok, description }) => (ok ? "not refused" : description))
  }
}

/** An emulator whose updates count from 100, a user, and a client for the default bot. */
export const setUp = (options?: WiredOptions) =>
  Effect.map(makeEmulator({ first_update_id: 100, ...options }), (emulator) => {
    const ann = emulator.user({ first_name: "Ann" })
    return { emulator, ann, chat_id: ann.id, ...driverFor(emulator) }
  })

/** Starts a request, and returns once it has arrived. */
export const inBackground = <A, E>(effect: Effect.Effect<A, E>) => Effect.forkChild(effect, { startImmediately: true })
