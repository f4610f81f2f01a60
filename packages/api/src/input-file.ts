/** Bytes at hand, or a stream of them. A stream can be read only once. */
type Bytes = Uint8Array | ArrayBuffer | Blob | ReadableStream<Uint8Array> | AsyncIterable<Uint8Array>

/** What a {@link FileContent} function may give. */
export type FileSource = Bytes | Iterable<Uint8Array>

/**
 * The bytes of an upload. A function is called anew for each attempt, so its upload can be retried; a bare stream can
 * be read once, so its upload cannot.
 */
export type FileContent = Bytes | (() => FileSource | Promise<FileSource>)

/**
 * A file to upload. It goes wherever Telegram takes one, at any depth: no `attach://` names are needed.
 * `fileFromPath` and `fileFromUrl` make one too.
 *
 * @example
 * const note: InputFile = { file_content: new Blob(["Buy milk"]), file_name: "note.txt" }
 *
 * @see https://core.telegram.org/bots/api#inputfile
 */
export interface InputFile {
  readonly file_content: FileContent
  readonly file_name: string
}
