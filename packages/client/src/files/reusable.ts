import type { InputFile } from "@telefect/api"
import * as Predicate from "effect/Predicate"
import { group, orElse, refuse, when } from "../check.ts"
import { ConfigError } from "../config-error.ts"
import { isInputFile, isStream, open, sizeOf } from "./content.ts"
import { contentFrom, originOf } from "./origin.ts"

/** Options of `reusableFile`. */
export interface ReusableFileOptions {
  /** Files with one key and one name count as the same. Default: the path or the URL, or else this very value. */
  readonly key?: string | undefined
}

let unnamed = 0

/**
 * A file that is uploaded once, and from then on sent by its id. Each bot keeps its own ids in memory, one for each kind
 * of media, and uploads the file again if Telegram refuses one. If the content changes, change the `key`.
 *
 * ```ts
 * const logo = reusableFile(fileFromPath("logo.png"))
 * ```
 */
export const reusableFile = (file: InputFile, options?: ReusableFileOptions): InputFile => {
  const key = "The file of reusableFile()"
  if (!isInputFile(file)) throw refuse(key, "a file to upload, such as fileFromPath(path)", file)
  const { file_content, file_name } = file
  if (isStream(file_content)) {
    const message = `${key} is a stream, which can be read only once. Pass a function that opens it: file_content: () => stream.`
    throw new ConfigError({ key, message })
  }
  const { key: given } = group<ReusableFileOptions>({
    key: orElse(when<string>("a string", Predicate.isString), undefined)
  })(options, "options")
  const origin = originOf(file_content)
  const identity = given === undefined ? [origin?.path ?? origin?.address?.url ?? ++unnamed] : { given }
  return {
    file_content: contentFrom({
      ...origin,
      open: (opener) => open(file_content, opener),
      size: sizeOf(file_content),
      reuse: { key: JSON.stringify(identity), given }
    }),
    file_name
  }
}
