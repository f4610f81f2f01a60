import type { InputFile } from "@telefect/api"
import { group, orElse } from "../check.ts"
import { disk, openPath } from "./disk.ts"
import { contentFrom } from "./origin.ts"
import { fileName, localPath } from "./path-checks.ts"

/** Options of `fileFromPath`. */
export interface PathFileOptions {
  /** The name that the recipient sees. Default: the file's own. */
  readonly file_name?: string | undefined
}

/**
 * A file on disk. It is opened when its request is sent, and anew for each retry. A relative path starts at the
 * current directory. Never build the path from what a user wrote.
 *
 * ```ts
 * ctx.replyWithPhoto(fileFromPath(new URL("cat.jpg", import.meta.url)))
 * ```
 */
export const fileFromPath = (path: string | URL, options?: PathFileOptions): InputFile => {
  const absolute = localPath(path, "The path of fileFromPath()")
  const { file_name } = group<PathFileOptions>({ file_name: orElse(fileName, undefined) })(options, "options")
  return {
    file_content: contentFrom({ path: absolute, open: (opener) => openPath(absolute, opener) }),
    file_name: file_name ?? (disk().paths.basename(absolute) || "file")
  }
}
