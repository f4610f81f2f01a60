import { Download } from "lucide-preact"
import type { VNode } from "preact"
import { useEffect, useMemo, useState } from "preact/hooks"
import { exportTest } from "../runner/export.ts"
import type { Runner } from "../runner/runner.ts"
import { CopyButton } from "./copy-button.tsx"
import { Dialog } from "./dialog.tsx"

const File = ({ name, text }: { readonly name: string; readonly text: string | Error | undefined }): VNode => {
  const url = useMemo(() => (typeof text === "string" ? URL.createObjectURL(new Blob([text])) : ""), [text])
  useEffect(() => () => URL.revokeObjectURL(url), [url])
  return (
    <section class="page-file" aria-label={name}>
      <header>
        <h3>{name}</h3>
        {typeof text === "string" && (
          <>
            <CopyButton text={text} />
            <a class="button primary" href={url} download={name}>
              <Download size={15} />
              Download
            </a>
          </>
        )}
      </header>
      {typeof text === "string" ? (
        <pre tabIndex={0}>{text}</pre>
      ) : (
        <p role={text ? "alert" : "status"}>{text?.message ?? "Replaying the conversation…"}</p>
      )}
    </section>
  )
}

interface Props {
  readonly runner: Runner
  readonly code: string
  readonly may_run: boolean
  readonly onClose: () => void
}

/** Gives the bot, and the conversation so far as its test. */
export const ExportDialog = ({ runner, code, may_run, onClose }: Props): VNode => {
  const [test, setTest] = useState<string | Error>()
  useEffect(() => {
    if (!may_run) return setTest(new Error("Making the test runs the code. Choose “Run this code” first."))
    const closed = new AbortController()
    exportTest(code, runner.stage.recording(), closed.signal).then(setTest, setTest)
    return () => closed.abort()
  }, [runner, code, may_run])
  return (
    <Dialog title="Export" is_wide onClose={onClose}>
      <p>
        Your bot, and this conversation as its test. Save both in a project that has <code>telefect</code> and{" "}
        <code>effect</code>, and run <code>node --test</code>.
      </p>
      <div class="page-files">
        <File name="bot.ts" text={code} />
        <File name="bot.test.ts" text={test} />
      </div>
    </Dialog>
  )
}
