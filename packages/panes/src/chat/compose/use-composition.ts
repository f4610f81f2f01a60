import type { Message } from "@telefect/api"
import type { Upload } from "@telefect/stage/protocol"
import type { RefObject } from "preact"
import { useLayoutEffect, useRef, useState } from "preact/hooks"
import { MAX_FILES, readUpload } from "./upload.ts"

/** What a user has written and not yet sent. */
export interface Unsent {
  readonly text: string
  readonly files: ReadonlyArray<Upload>
  readonly target: { readonly to: "reply" | "edit"; readonly message: Message } | undefined
}

export interface Composition extends Unsent {
  readonly field: RefObject<HTMLTextAreaElement | null>
  change(change: Partial<Unsent>): void
  /** Changes it, and takes the user to the field. */
  begin(change: Partial<Unsent>): void
  attach(files: ReadonlyArray<File>): void
}

export const BLANK: Unsent = { text: "", files: [], target: undefined }

/** Each seat keeps its own unsent message. */
export const useComposition = (seat_key: string, onError: (text: string) => void): Composition => {
  const [by_seat, setBySeat] = useState<Readonly<Record<string, Unsent>>>({})
  const [begun, setBegun] = useState(0)
  const field = useRef<HTMLTextAreaElement>(null)
  useLayoutEffect(() => {
    if (begun > 0) field.current?.focus()
  }, [begun])

  const unsent = by_seat[seat_key] ?? BLANK
  const update = (next: (last: Unsent) => Partial<Unsent>): void =>
    setBySeat((all) => {
      const last = all[seat_key] ?? BLANK
      return { ...all, [seat_key]: { ...last, ...next(last) } }
    })
  const change = (part: Partial<Unsent>): void => update(() => part)
  const begin = (part: Partial<Unsent>): void => {
    change(part)
    setBegun((count) => count + 1)
  }
  const attach = (files: ReadonlyArray<File>): void => {
    if (unsent.files.length + files.length > MAX_FILES) return onError(`An album holds ${MAX_FILES} files at most.`)
    Promise.all(files.map(readUpload)).then(
      (added) => {
        update((last) => ({ files: [...last.files, ...added], target: undefined }))
        begin({})
      },
      (error: Error) => onError(error.message)
    )
  }
  return { ...unsent, field, change, begin, attach }
}
