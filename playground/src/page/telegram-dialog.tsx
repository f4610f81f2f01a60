import * as Predicate from "effect/Predicate"
import type { VNode } from "preact"
import { useLayoutEffect, useState } from "preact/hooks"
import { saved } from "../programs/saved.ts"
import { reachTelegram, type RealTelegram, TELEGRAM } from "../runner/real-telegram.ts"
import { Dialog } from "./dialog.tsx"

const KEY = "telegram"

const remembered = () => {
  const value = saved.get(KEY)
  return Predicate.isObject(value) ? { token: String(value.token), server: String(value.server) } : undefined
}

interface Props {
  readonly is_shared: boolean
  readonly onConnect: (telegram: RealTelegram) => void
  readonly onClose: () => void
}

/** Asks for a token, and checks it. */
export const TelegramDialog = ({ is_shared, onConnect, onClose }: Props): VNode => {
  const [form, setForm] = useState(() => ({ token: "", server: TELEGRAM, ...remembered() }))
  const [remember, setRemember] = useState(() => remembered() !== undefined)
  const [is_checking, setChecking] = useState(false)
  const [error, setError] = useState<string>()
  const [closed] = useState(() => new AbortController())

  // It also closes when a link is opened, whose code must not get a connection that was meant for other code.
  useLayoutEffect(() => () => closed.abort(), [closed])

  const connect = async (event: Event) => {
    event.preventDefault()
    setChecking(true)
    setError(undefined)
    try {
      const telegram = await reachTelegram(form.token, form.server, closed.signal)
      if (closed.signal.aborted) return
      if (remember) saved.set(KEY, form)
      onConnect(telegram)
    } catch (cause) {
      setError((cause as Error).message)
      setChecking(false)
    }
  }

  return (
    <Dialog title="Run on real Telegram" onClose={onClose}>
      <form onSubmit={connect}>
        <p>The same bot polls Telegram from this tab, for as long as the tab is open. Get a token from @BotFather.</p>
        <label class="page-field">
          Bot token
          <input
            type="password"
            required
            autocomplete="off"
            value={form.token}
            onInput={(event) => setForm({ ...form, token: event.currentTarget.value })}
          />
        </label>
        <label class="page-field">
          Server address
          <input
            type="url"
            required
            value={form.server}
            onInput={(event) => setForm({ ...form, server: event.currentTarget.value })}
          />
        </label>
        <label class="page-check">
          <input
            type="checkbox"
            checked={remember}
            onChange={({ currentTarget: { checked } }) => {
              if (!checked) saved.remove(KEY)
              setRemember(checked)
            }}
          />
          Remember the token in this browser
        </label>
        {is_shared && (
          <label class="page-check page-note warn">
            <input type="checkbox" required />
            This code came from a link. It will read my bot’s messages and act as my bot. I have read it and trust it.
          </label>
        )}
        {error !== undefined && (
          <p class="page-note bad" role="alert">
            {error}
          </p>
        )}
        <footer>
          <button type="submit" class="button primary" disabled={is_checking}>
            {is_checking ? "Connecting…" : "Connect"}
          </button>
        </footer>
      </form>
    </Dialog>
  )
}
