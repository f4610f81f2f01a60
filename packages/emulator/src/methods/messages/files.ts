import { badRequest } from "../../wire/refusal.ts"
import { fileFor } from "../../world/file-access.ts"
import { extensionOf, fileIdentity } from "../../world/files.ts"
import type { MethodFamily } from "../method.ts"

const MAX_DOWNLOAD_BYTES = 20 * 1024 * 1024
/** Telegram promises a link for at least an hour, so it lasts no longer here. */
const LINK_LIFETIME = 3600 * 1000

export const fileMethods: MethodFamily = {
  get_file: ({ world, bot, params }) => {
    if (!params.has("file_id")) throw badRequest("file_id not specified")
    const file = fileFor(world, bot, params.raw("file_id"))
    if (!world.files.has(params.raw("file_id"))) throw badRequest("invalid file_id")
    if (file === undefined) throw badRequest("wrong file_id or the file is temporarily unavailable")
    if (file.file_content.length > MAX_DOWNLOAD_BYTES) throw badRequest("file is too big")
    const extension = file.kind === "photo" ? "jpg" : extensionOf(file.file_name)
    const file_path = `${file.kind}s/file_${file.ordinal}${extension && `.${extension}`}`
    world.file_links.set(`${bot.me.id}/${file_path}`, { file, expires_at: world.now() + LINK_LIFETIME })
    return { ...fileIdentity(file), file_path }
  }
}
