import * as Effect from "effect/Effect"
import { encode } from "../encode.ts"
import type { Method, Params } from "../method.ts"
import { TelegramError } from "../telegram-error.ts"
import { type Attachment, type Form, takesFileUri } from "./attachment.ts"
import { isSpent, open, sizeOf } from "./content.ts"
import { disk } from "./disk.ts"
import { FileFault, unreadable } from "./fault.ts"
import { FileIds, type Substitutes } from "./file-ids.ts"
import { excess, uploadLimit } from "./limits.ts"
import { uriForServer } from "./local-server.ts"
import { type FilePart, Multipart } from "./multipart.ts"
import { type Opener, openerOf, originOf } from "./origin.ts"
import type { Workings } from "./workings.ts"

/** A call that has files. */
export interface Upload {
  readonly method: Method
  readonly params: Params
  readonly form: Form
  readonly timeout: number
  /** Makes the request, within its deadline. */
  readonly post: (body: string | Multipart) => Effect.Effect<unknown, TelegramError>
}

/** Makes the attempts of calls that have files. */
export class Uploads {
  readonly #workings: Workings
  readonly #ids: FileIds

  constructor(workings: Workings) {
    this.#workings = workings
    this.#ids = new FileIds(workings.timer)
  }

  /** One attempt, which opens the files anew each time it is run. */
  attempt(upload: Upload): Effect.Effect<unknown, TelegramError> {
    const { method, form, timeout } = upload
    return this.#ids.attempt(method, form.attachments, timeout, (ids) =>
      Effect.mapError(this.#send(upload, ids), (error) =>
        error instanceof FileFault ? error.toError(method.name, this.#workings.redact) : error
      )
    )
  }

  /** The error to fail with instead of trying again, if a file cannot be sent a second time. */
  unrepeatable({ attachments }: Form, error: TelegramError): TelegramError | undefined {
    const spent = attachments.find(({ file }) => isSpent(file.file_content))
    if (spent === undefined) return undefined
    const { method, reason, error_code, description, parameters } = error
    const name = JSON.stringify(this.#workings.redact(spent.file.file_name))
    const advice = `The file ${name} is a stream, which can be sent only once. To have it retried, pass a function that opens it: file_content: () => stream`
    return new TelegramError({ method, reason, error_code, description, parameters }, advice)
  }

  #send({ method, params, form, timeout, post }: Upload, ids: Substitutes) {
    const { transport, context } = this.#workings
    return Effect.scopedWith((scope) =>
      Effect.gen({ self: this }, function* () {
        const opener = openerOf(transport, context, scope)
        const substitutes = new Map(ids)
        const parts = new Map<string, FilePart>()
        for (const attachment of form.attachments) {
          if (ids.has(attachment.path)) continue
          const part = yield* this.#measured(method, attachment, opener, timeout)
          const too_large = excess(part.file.file_name, part.size, part.limit)
          if (too_large !== undefined) return yield* Effect.fail(too_large)
          const uri = this.#uriOf(attachment)
          if (uri === undefined) parts.set(attachment.path, part)
          else substitutes.set(attachment.path, uri)
        }
        const rest = substitutes.size === 0 ? form : encode(params, substitutes)
        if (typeof rest === "string") return yield* post(rest)
        const body = new Multipart(
          rest.fields,
          rest.attachments.map(({ name, path }) => ({ ...parts.get(path)!, name }))
        )
        return yield* post(body).pipe(
          Effect.mapError((error) => body.fault ?? error),
          Effect.ensuring(Effect.sync(() => body.close()))
        )
      })
    )
  }

  /** A file on disk is opened before the request, for its size. Any other waits until its turn in the body. */
  #measured(
    method: Method,
    attachment: Attachment,
    opener: Opener,
    timeout: number
  ): Effect.Effect<FilePart, FileFault> {
    const { timer, outside, local_server } = this.#workings
    const { file_content, file_name } = attachment.file
    const limit = uploadLimit(method, attachment, local_server !== false)
    const part = { ...attachment, limit, size: sizeOf(file_content), open: () => open(file_content, opener) }
    if (originOf(file_content)?.path === undefined) return Effect.succeed(part)
    const opening = outside(Effect.tryPromise({ try: part.open, catch: (error) => unreadable(file_name, error) }))
    return Effect.map(
      timer.within(timeout, opening, () => Effect.fail(unreadable(file_name, "the disk did not answer"))),
      (opened) => ({ ...part, size: opened.size, open: async () => opened })
    )
  }

  /** A local server reads a file by itself, but cannot give it another name. */
  #uriOf({ file, role }: Attachment): string | undefined {
    const path = originOf(file.file_content)?.path
    const is_plain = path !== undefined && takesFileUri(role) && disk().paths.basename(path) === file.file_name
    return is_plain ? uriForServer(this.#workings.local_server, path) : undefined
  }
}
