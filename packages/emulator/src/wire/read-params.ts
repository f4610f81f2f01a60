import { cleanFileName } from "./file-name.ts"
import { type Field, parseForm } from "./form.ts"
import { HttpFailure, type WireRequest } from "./http.ts"
import { parseJsonBody } from "./json-body.ts"
import { parseMultipart } from "./multipart.ts"
import { Params, type Upload } from "./params.ts"
import { decodeUtf8 } from "./utf8.ts"

export const MAX_HEAD_BYTES: number = 256 * 1024
export const MAX_FIELD_BYTES: number = 1024 * 1024
const MAX_FILES = 50

const checkHead = ({ method, url, headers }: WireRequest): void => {
  if (method !== "GET" && method !== "POST") throw new HttpFailure(501)
  const size = Object.entries(headers).reduce((sum, [name, value]) => sum + name.length + value.length + 4, url.length)
  if (size > MAX_HEAD_BYTES) throw new HttpFailure(431)
  if (headers["content-encoding"]) throw new HttpFailure(415)
}

const firstWins = <A>(entries: ReadonlyArray<readonly [string, A]>): Map<string, A> => {
  const map = new Map<string, A>()
  for (const [name, value] of entries) if (!map.has(name)) map.set(name, value)
  return map
}

const readMultipart = (body: Uint8Array, content_type: string): [Array<Field>, Array<[string, Upload]>] => {
  const fields: Array<Field> = []
  const uploads: Array<[string, Upload]> = []
  let size = 0
  for (const { name, file_name, content } of parseMultipart(body, content_type)) {
    if (file_name === undefined) {
      size += name.length + content.length
      if (size > MAX_FIELD_BYTES) throw new HttpFailure(413)
      fields.push([name, decodeUtf8(content)])
    } else {
      if (uploads.length === MAX_FILES) throw new HttpFailure(413)
      // A copy, since the file outlives the request and the caller may reuse its buffer.
      uploads.push([name, { file_name: cleanFileName(file_name), file_content: new Uint8Array(content) }])
    }
  }
  return [fields, uploads]
}

const readBody = ({ headers, body }: WireRequest): [Array<Field>, Array<[string, Upload]>] => {
  const content_type = headers["content-type"] ?? ""
  const is = (type: string): boolean => content_type.toLowerCase().includes(type)
  if (body.length === 0) return [[], []]
  if (is("multipart/form-data")) return readMultipart(body, content_type)
  const parse = is("application/json") ? parseJsonBody : is("application/x-www-form-urlencoded") ? parseForm : undefined
  if (parse === undefined) return [[], []]
  if (body.length > MAX_FIELD_BYTES) throw new HttpFailure(413)
  return [parse(decodeUtf8(body)), []]
}

/** Gathers the parameters of the query string and then of the body, or throws an `HttpFailure`. */
export const readParams = (request: WireRequest): Params => {
  checkHead(request)
  const question = request.url.indexOf("?")
  const query = question < 0 ? [] : parseForm(request.url.slice(question + 1))
  const [fields, uploads] = readBody(request)
  return new Params(firstWins(query.concat(fields)), firstWins(uploads))
}
