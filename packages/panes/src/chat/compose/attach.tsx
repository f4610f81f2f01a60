import { Dices, File, MapPin, Paperclip, User, X } from "lucide-preact"
import type { VNode } from "preact"
import { useLayoutEffect, useRef, useState } from "preact/hooks"
import { usePane } from "../context.ts"
import { fileSize, inWords } from "../wording.ts"
import { sizeOf } from "./upload.ts"
import type { Composition } from "./use-composition.ts"

const SHARES = [
  { what: "location", Icon: MapPin },
  { what: "contact", Icon: User },
  { what: "dice", Icon: Dices }
] as const

export const AttachMenu = ({ attach }: Pick<Composition, "attach">): VNode => {
  const { act } = usePane()
  const [is_open, setOpen] = useState(false)
  const picker = useRef<HTMLInputElement>(null)
  const opener = useRef<HTMLButtonElement>(null)
  const menu = useRef<HTMLDivElement>(null)
  useLayoutEffect(() => menu.current?.querySelector("button")?.focus(), [is_open])
  const close = (): void => {
    setOpen(false)
    opener.current?.focus()
  }
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === "Escape") return close()
    const items = [...menu.current!.querySelectorAll("button")]
    const by = { ArrowUp: -1, ArrowDown: 1 }[event.key]
    if (!by) return
    event.preventDefault()
    items.at((items.indexOf(event.target as HTMLButtonElement) + by) % items.length)?.focus()
  }
  return (
    <div
      class="chat-attach"
      onFocusOut={(event) => event.currentTarget.contains(event.relatedTarget as Node | null) || setOpen(false)}
      // Safari gives a clicked button no focus, which would close the menu before the click.
      onMouseDown={(event) => event.preventDefault()}
    >
      <button
        ref={opener}
        class="chat-icon"
        aria-label="Attach"
        title="Attach"
        aria-haspopup="menu"
        aria-expanded={is_open}
        onClick={() => setOpen(!is_open)}
      >
        <Paperclip size={20} />
      </button>
      {is_open && (
        <div ref={menu} class="chat-menu" role="menu" aria-label="Attach" onKeyDown={onKeyDown} onClick={close}>
          <button role="menuitem" onClick={() => picker.current?.click()}>
            <File size={17} /> Photo or file
          </button>
          {SHARES.map(({ what, Icon }) => (
            <button key={what} role="menuitem" onClick={() => act({ type: "share", what })}>
              <Icon size={17} /> {inWords(what)}
            </button>
          ))}
        </div>
      )}
      <input
        ref={picker}
        type="file"
        multiple
        hidden
        onChange={({ currentTarget: input }) => {
          attach([...(input.files ?? [])])
          input.value = ""
        }}
      />
    </div>
  )
}

/** The files that wait to be sent. */
export const Tray = ({ composition: { files, change, begin } }: { readonly composition: Composition }): VNode => (
  <div class="chat-tray" role="group" aria-label="Attachments">
    {files.map((file, at) => (
      <div key={at} class="chat-chip">
        {file.width ? <img src={`data:${file.mime_type};base64,${file.base64}`} alt="" /> : <File size={20} />}
        <span class="chat-lines">
          <strong>{file.file_name}</strong>
          <span class="chat-muted">{fileSize(sizeOf(file))}</span>
        </span>
        <button
          class="chat-icon"
          aria-label={`Remove ${file.file_name}`}
          onClick={() => begin({ files: files.toSpliced(at, 1) })}
        >
          <X size={15} />
        </button>
      </div>
    ))}
    {files.every((file) => file.width) && (
      <label>
        <input
          type="checkbox"
          checked={files.some((file) => file.as === "document")}
          onChange={({ currentTarget: { checked } }) =>
            change({ files: files.map((file) => ({ ...file, as: checked ? "document" : "photo" })) })
          }
        />
        Send as {files.length > 1 ? "files" : "a file"}
      </label>
    )}
  </div>
)
