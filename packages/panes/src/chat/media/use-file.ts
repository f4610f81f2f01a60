import { useEffect, useState } from "preact/hooks"
import { type Pane, usePane } from "../context.ts"
import { mediaType } from "./media-type.ts"

/** A file as an element can show it. */
export type Preview = { readonly url: string; readonly type: string } | "loading" | "none"

/** A blob address for a file of the stage, for as long as the component lives. */
export const usePreview = (file_id: string): Preview => {
  const { link } = usePane()
  const [preview, setPreview] = useState<Preview>("loading")
  useEffect(() => {
    let url: string | undefined
    let is_wanted = true
    const show = (bytes: Uint8Array): void => {
      if (!is_wanted) return
      const type = mediaType(bytes)
      if (!type) return setPreview("none")
      url = URL.createObjectURL(new Blob([bytes.slice()], { type }))
      setPreview({ url, type })
    }
    link.file(file_id).then(show, () => is_wanted && setPreview("none"))
    return () => {
      is_wanted = false
      if (url) URL.revokeObjectURL(url)
    }
  }, [link, file_id])
  return preview
}

/** Saves a file to disk. Its address never stays in the page, and its type is one that no browser displays. */
export const download = async (pane: Pane, file_id: string, file_name: string): Promise<void> => {
  try {
    const bytes = await pane.link.file(file_id)
    const href = URL.createObjectURL(new Blob([bytes.slice()], { type: "application/octet-stream" }))
    Object.assign(document.createElement("a"), { href, download: file_name }).click()
    // Safari reads the address only after the click has returned.
    setTimeout(() => URL.revokeObjectURL(href), 10_000)
  } catch (error) {
    pane.toast(`Could not download ${file_name}: ${error instanceof Error ? error.message : String(error)}`, "error")
  }
}
