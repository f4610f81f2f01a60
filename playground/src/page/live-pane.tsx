import { ExternalLink, Send } from "lucide-preact"
import type { VNode } from "preact"
import type { RealTelegram } from "../runner/real-telegram.ts"

interface Props {
  readonly telegram: RealTelegram
  readonly is_running: boolean
  readonly onRestart: () => void
  readonly onDisconnect: () => void
}

/** Stands in the chat's place while the conversation is on Telegram itself. */
export const LivePane = ({ telegram: { username }, is_running, onRestart, onDisconnect }: Props): VNode => (
  <div class="page-live">
    <Send size={32} />
    <h2>
      @{username} is {is_running ? "live" : "not running"}
    </h2>
    <p>Write to it on Telegram. Each turn shows in the inspector, and your edits take effect as you type.</p>
    <div class="page-row">
      <a class="button primary" href={`https://t.me/${encodeURIComponent(username)}`} target="_blank" rel="noreferrer">
        <ExternalLink size={15} />
        Open in Telegram
      </a>
      {!is_running && (
        <button type="button" class="button" onClick={onRestart}>
          Restart
        </button>
      )}
      <button type="button" class="button" onClick={onDisconnect}>
        Back to the emulator
      </button>
    </div>
  </div>
)
