/** What the client needs to know of a method. It follows from the name, so methods newer than our spec work too. */
export interface Method {
  /** As the caller wrote it. */
  readonly name: string
  /** As Telegram's docs write it. */
  readonly wire_name: string
  /** Changes nothing, so it is always safe to repeat. */
  readonly is_read: boolean
  /** A chat action or a draft: worthless once it is late. */
  readonly is_preview: boolean
}

const MAX_REMEMBERED = 1000
const methods = new Map<string, Method>()

/** Describes a method, or gives `undefined` for a name that would not stay one segment of the URL. */
export const methodOf = (name: string): Method | undefined => {
  const known = methods.get(name)
  if (known !== undefined) return known
  if (typeof name !== "string" || !/^[a-z]\w{0,99}$/i.test(name)) return undefined
  const wire_name = name.replace(/_([a-z\d])/g, (_, letter: string) => letter.toUpperCase())
  const method = {
    name,
    wire_name,
    is_read: /^get/i.test(name),
    is_preview: /^send(ChatAction|\w*Draft)$/i.test(wire_name)
  }
  if (methods.size < MAX_REMEMBERED) methods.set(name, method)
  return method
}

/** The parameters of a call, before encoding. */
export type Params = Readonly<Record<string, unknown>>
