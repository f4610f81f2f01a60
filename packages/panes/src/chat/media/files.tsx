import type { PhotoSize, Sticker } from "@telefect/api"
import { ArrowDown, Image } from "lucide-preact"
import type { VNode } from "preact"
import { useState } from "preact/hooks"
import { usePane } from "../context.ts"
import { fileSize, inWords } from "../wording.ts"
import { download, usePreview } from "./use-file.ts"

interface StoredFile {
  readonly file_id: string
  readonly file_name?: string | undefined
  readonly file_size?: number | undefined
  readonly title?: string | undefined
  readonly performer?: string | undefined
}

export const FileRow = ({ file, kind }: { readonly file: StoredFile; readonly kind: string }): VNode => {
  const pane = usePane()
  const name = file.file_name ?? kind
  return (
    <button class="chat-card" aria-label={`Download ${name}`} onClick={() => void download(pane, file.file_id, name)}>
      <span class="chat-disc">
        <ArrowDown size={20} />
      </span>
      <span class="chat-lines">
        <strong>{file.title ?? file.file_name ?? inWords(kind)}</strong>
        <span class="chat-muted">
          {[file.performer, file.file_size && fileSize(file.file_size)].filter(Boolean).join(" · ") || inWords(kind)}
        </span>
      </span>
    </button>
  )
}

interface PhotoProps {
  readonly sizes: ReadonlyArray<PhotoSize>
  readonly has_spoiler?: boolean | undefined
}

export const Photo = ({ sizes, has_spoiler }: PhotoProps): VNode => {
  const pane = usePane()
  const { file_id = "", width = 4, height = 3 } = sizes.at(-1) ?? {}
  const preview = usePreview(file_id)
  const [is_revealed, setRevealed] = useState(false)
  const [broken, setBroken] = useState<string>()
  // The emulator decodes no images, so the size that it states may be a guess.
  const [ratio, setRatio] = useState(width / height || 1)
  const style = { aspectRatio: String(Math.min(Math.max(ratio, 0.8), 3)) }
  if (typeof preview === "string" || preview.url === broken) {
    return (
      <div class="chat-photo chat-muted" style={style} role="img" aria-label="Photo with no preview">
        <Image size={32} strokeWidth={1.5} />
        {preview !== "loading" && "No preview"}
      </div>
    )
  }
  const is_hidden = has_spoiler === true && !is_revealed
  const open = (): void =>
    pane.ask({
      title: "Photo",
      body: <img src={preview.url} alt="" />,
      confirm: { label: "Download", run: () => void download(pane, file_id, `photo.${preview.type.split("/")[1]}`) }
    })
  return (
    <button
      class="chat-photo"
      style={style}
      data-hidden={is_hidden}
      aria-label={is_hidden ? "Show spoiler" : "Open photo"}
      onClick={is_hidden ? () => setRevealed(true) : open}
    >
      <img
        src={preview.url}
        alt="Photo"
        onLoad={({ currentTarget: image }) => setRatio(image.naturalWidth / image.naturalHeight)}
        onError={() => setBroken(preview.url)}
      />
    </button>
  )
}

interface PlayerProps {
  readonly kind: "animation" | "video" | "video_note" | "audio" | "voice"
  readonly file: StoredFile
}

/** Plays a file, or offers it for download if the browser cannot. */
export const Player = ({ kind, file }: PlayerProps): VNode => {
  const preview = usePreview(file.file_id)
  const [broken, setBroken] = useState<string>()
  if (typeof preview === "string" || preview.url === broken) return <FileRow file={file} kind={kind} />
  const source = { src: preview.url, "aria-label": inWords(kind), onError: () => setBroken(preview.url) }
  if (kind === "audio" || kind === "voice") {
    return (
      <div>
        <FileRow file={file} kind={kind} />
        <audio class="chat-audio" controls {...source} />
      </div>
    )
  }
  if (preview.type.startsWith("image/")) return <img class="chat-video" alt={inWords(kind)} {...source} />
  const is_loop = kind === "animation"
  return <video class="chat-video" controls playsInline autoPlay={is_loop} loop={is_loop} muted={is_loop} {...source} />
}

export const StickerImage = ({ sticker }: { readonly sticker: Sticker }): VNode => {
  const preview = usePreview(sticker.file_id)
  const [broken, setBroken] = useState<string>()
  const label = `Sticker ${sticker.emoji ?? ""}`.trim()
  if (typeof preview === "string" || preview.url === broken) {
    return (
      <span class="chat-emoji" role="img" aria-label={label}>
        {sticker.emoji ?? "🖼️"}
      </span>
    )
  }
  const source = { class: "chat-sticker", src: preview.url, onError: () => setBroken(preview.url) }
  return preview.type.startsWith("video/") ? (
    <video aria-label={label} autoPlay muted playsInline {...source} />
  ) : (
    <img alt={label} {...source} />
  )
}
