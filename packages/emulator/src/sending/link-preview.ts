import type { LinkPreviewOptions } from "@telefect/api"
import { checkUrl } from "../text/links.ts"
import type { Params } from "../wire/params.ts"
import { badRequest } from "../wire/refusal.ts"
import type { Content } from "../world/content.ts"
import { givenFlags, nested, requiredJson } from "./nested.ts"

const readOptions = (params: Params): LinkPreviewOptions => {
  // The spelling from before Bot API 7.0 still works.
  if (!params.has("link_preview_options"))
    return params.boolean("disable_web_page_preview") ? { is_disabled: true } : {}
  const sent = nested(requiredJson(params, "link_preview_options", "link preview options"), "link preview options")
  if (sent.boolean("is_disabled")) return { is_disabled: true }
  const url = sent.string("url")
  if (url !== "" && "problem" in checkUrl(url)) throw badRequest("WEBPAGE_URL_INVALID")
  // A size counts only beside a URL.
  const size = url !== "" && { url, ...givenFlags(sent, ["prefer_small_media", "prefer_large_media"]) }
  return { ...size, ...givenFlags(sent, ["show_above_text"]) }
}

/** Reads `link_preview_options`. A message shows them only where they differ from the default. */
export const readLinkPreview = (params: Params): Content => {
  const link_preview_options = readOptions(params)
  return Object.keys(link_preview_options).length > 0 ? { link_preview_options } : {}
}
