/** A file's id, or anything that has one: a document, a photo size, a sticker. */
export type FileReference =
  | string
  | { readonly file_id: string; readonly file_name?: string | undefined; readonly file_size?: number | undefined }

/** What is known of any file that comes from Telegram. It holds no URL. */
interface ReceivedFile {
  readonly file_id: string
  readonly file_unique_id: string
  /** As the sender named it, so check it before using it in a path. */
  readonly file_name: string
}

/** A file with its content. It can be sent as it is, and holds no URL. */
export interface DownloadedFile extends ReceivedFile {
  readonly file_size: number
  readonly file_content: Uint8Array
}

/** A file whose content is still to come. It can be sent as it is, once. */
export interface StreamedFile extends ReceivedFile {
  /** If Telegram knows it. */
  readonly file_size: number | undefined
  /** The download begins with the first read, and goes as fast as it is read. It fails with a `TelegramError`. */
  readonly file_content: ReadableStream<Uint8Array>
}

/** Where to save a file. Folders that are missing are made. */
export type SaveTarget =
  | {
      /** The file goes directly into this folder, whatever its name says. If the name is taken, it gets a number. */
      readonly folder: string | URL
      /** Default: the sender's. Either is made safe, so it may come from a user. */
      readonly file_name?: string | undefined
      /** Replace a file of that name instead. */
      readonly overwrite?: boolean | undefined
      readonly path?: undefined
    }
  | {
      /** Used as it is, so never build it from what a user wrote. If it is taken, the call fails. */
      readonly path: string | URL
      /** Replace the file that is there instead. */
      readonly overwrite?: boolean | undefined
      readonly folder?: undefined
      readonly file_name?: undefined
    }

/** A file that is whole on disk. */
export interface SavedFile extends ReceivedFile {
  readonly file_size: number
  /** Absolute. */
  readonly path: string
}
