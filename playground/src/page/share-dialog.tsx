import type { VNode } from "preact"
import { useEffect, useState } from "preact/hooks"
import { packLink, withoutTokens } from "../programs/link.ts"
import { CopyButton } from "./copy-button.tsx"
import { Dialog } from "./dialog.tsx"

/** Gives a link that holds the code. */
export const ShareDialog = ({ code, onClose }: { readonly code: string; readonly onClose: () => void }): VNode => {
  const shared = withoutTokens(code)
  const [link, setLink] = useState<string | Error>()
  useEffect(() => {
    packLink(shared).then((fragment) => setLink(new URL(location.pathname + fragment, location.href).href), setLink)
  }, [shared])
  return (
    <Dialog title="Share this bot" onClose={onClose}>
      <p>The link holds the code and nothing else. No server keeps it, and it runs only when its reader says so.</p>
      {shared !== code && <p class="page-note warn">Your code has a bot token in it. The link leaves that out.</p>}
      {link instanceof Error && (
        <p class="page-note bad" role="alert">
          {link.message} Use Export instead.
        </p>
      )}
      {typeof link === "string" && (
        <div class="page-row">
          <input aria-label="Link" readOnly value={link} onFocus={(event) => event.currentTarget.select()} />
          <CopyButton text={link} />
        </div>
      )}
    </Dialog>
  )
}
