/** Where something stands in a file. */
export interface Place {
  /** The file's path, or the name that its text was given under. */
  readonly file: string
  /** Counted from 1. Undefined if it is about the whole file, or if the file was given as an object. */
  readonly line?: number | undefined
}

/** A place as editors and terminals link it: `en.yaml:12`. */
export const placeName = ({ file, line }: Place): string => (line === undefined ? file : `${file}:${line}`)

/** A layout or a locale file cannot be used. The message is `file:line: reason`. */
export class FileError extends Error {
  override readonly name = "FileError"
  readonly _tag = "FileError"
  /** The file's path, or the name that its text was given under. */
  readonly file: string
  /** Counted from 1. Undefined if it is about the whole file, or if the file was given as an object. */
  readonly line: number | undefined
  /** What is wrong, and what to do. */
  readonly reason: string

  constructor(place: Place, reason: string, options?: { readonly cause?: unknown }) {
    super(`${placeName(place)}: ${reason}`, options)
    this.file = place.file
    this.line = place.line
    this.reason = reason
  }
}
