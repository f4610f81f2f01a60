import type { InputFile } from "@telefect/api"

/** A file, and where it stands in a call's parameters. */
export interface Attachment {
  readonly file: InputFile
  /** The name of its part in the request. */
  readonly name: string
  /** As in `media[1].thumbnail`. */
  readonly path: string
  /** What Telegram takes it for: `photo`, `document`, `thumbnail`, `cover`. */
  readonly role: string
}

/** The parameters of a call that has files. */
export interface Form {
  readonly fields: ReadonlyMap<string, string>
  readonly attachments: ReadonlyArray<Attachment>
}

/** The kinds of media. A file keeps its kind: its id is no good for another. */
export const isMediaKind = (name: string): boolean =>
  /^(photo|live_photo|video|video_note|animation|audio|voice|document|sticker)$/.test(name)

/** Whether a local Bot API server takes a `file://` URI in a field of this name. */
export const takesFileUri = (name: string): boolean => isMediaKind(name) || /^(media|cover|thumb(nail)?)$/.test(name)
