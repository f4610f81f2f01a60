import type { InputFile } from "@telefect/api"
import { fileFromPath } from "./from-path.ts"
import { fileFromUrl } from "./from-url.ts"
import { type Address, originOf } from "./origin.ts"
import { reusableFile } from "./reusable.ts"

/** All that is needed to open a file again, as JSON. */
export type FileDescription = ({ readonly path: string } | Address) & {
  readonly file_name: string
  readonly reuse?: { readonly key?: string }
}

/** Describes a file from a path, or from a URL that needs no headers or body and holds no token. No other can be. */
export const describeFile = ({ file_content, file_name }: InputFile): FileDescription | undefined => {
  const { path, address, reuse } = originOf(file_content) ?? {}
  const place = path === undefined ? address : { path }
  return (
    place && { ...place, file_name, ...(reuse && { reuse: reuse.given === undefined ? {} : { key: reuse.given } }) }
  )
}

/**
 * The file that `describeFile` described. Throws a `ConfigError` on anything else. It opens whatever the description
 * names, so descriptions must be kept apart from the parameters: a user's JSON can imitate any marker among those.
 */
export const reviveFile = (description: FileDescription): InputFile => {
  const { reuse, path, url, ...options } = { path: undefined, url: undefined, ...description }
  const file = url === undefined ? fileFromPath(path!, options) : fileFromUrl(url, options)
  return reuse === undefined ? file : reusableFile(file, reuse)
}
