import type { Command, Conditions, StageLink } from "@telefect/stage/protocol"
import { Eraser, FastForward, Gauge, Play, WifiOff, Zap } from "lucide-preact"
import type { ComponentChildren, VNode } from "preact"
import { useId, useState } from "preact/hooks"
import { useStage } from "../use-stage.ts"
import { counted, duration } from "./wording.ts"
import "./controls.css"

const RETRY_AFTER = 3

const HINTS = {
  flood: `The next send gets a 429. Watch the bot wait ${RETRY_AFTER} seconds, then send it once.`,
  outage: "Cuts the bot off from Telegram. Keep writing: it catches up in order afterwards.",
  crash: "Kills the bot with no warning. Keep writing: no message and no state is lost.",
  restart: "Starts the bot anew. It goes on from where it was, and answers what is waiting.",
  advance: "Moves the clock forward. Timers and timeouts that fall due fire at once.",
  reset: "Empties the chats and the store, and starts the bot anew."
}

const STATUS = { starting: "Starting", running: "Running", crashed: "Crashed", stopped: "Stopped" }

const JUMPS = [
  { short: "1 min", long: "a minute", millis: 60_000 },
  { short: "1 h", long: "an hour", millis: 3_600_000 },
  { short: "1 d", long: "a day", millis: 86_400_000 }
]

/** What to do next, in the state that things are in. */
const adviceOf = ({ bot, is_outage, is_flood_armed, controls }: Conditions): string => {
  if (bot === "crashed") return "The bot is down. Write to it, then restart it: every message gets its answer."
  if (is_outage) return "Telegram is out of reach. Write to the bot, then end the outage: it catches up."
  if (is_flood_armed) return `Write to the bot: its reply gets a 429, and arrives ${RETRY_AFTER} seconds later.`
  return controls.includes("outage") ? "Try to break the bot, and watch what it does about it." : ""
}

/** The ways to put a bot in trouble, and how it stands. Only the commands that the stage offers are shown. */
export const Controls = ({ link }: { readonly link: StageLink }): VNode => {
  const conditions = useStage(link, "conditions")
  const { bot, is_outage, is_flood_armed, clock_shift, waiting, controls } = conditions
  const prefix = useId()
  const [pointed, setPointed] = useState<keyof typeof HINTS | undefined>(undefined)

  const control = (
    command: Command & { type: keyof typeof HINTS },
    content: ComponentChildren,
    aria: { "aria-pressed"?: boolean; "aria-label"?: string } = {}
  ): VNode | undefined => {
    const { type } = command
    if (!controls.includes(type)) return undefined
    const point = (): void => setPointed(type)
    const leave = (): void => setPointed(undefined)
    const onClick = (): void => {
      // A 429 cannot be taken back, and a second would only queue behind the first.
      if (type !== "flood" || !is_flood_armed) link.send(command)
      // The clock and a reset leave no state to give advice on, so their hints stay: a finger cannot hover.
      setPointed(type === "advance" || type === "reset" ? type : undefined)
    }
    return (
      <button
        type="button"
        class={type === "restart" && bot === "crashed" ? "button primary" : "button"}
        aria-describedby={`${prefix}-${type}`}
        onClick={onClick}
        onPointerEnter={point}
        onPointerLeave={leave}
        onFocus={point}
        onBlur={leave}
        {...aria}
      >
        {content}
      </button>
    )
  }
  const can_crash = controls.includes("crash") && (bot === "running" || bot === "starting")

  return (
    <div class="ctl" role="group" aria-label="Controls">
      <div class="ctl-buttons">
        {control(
          { type: "flood", retry_after: RETRY_AFTER },
          <>
            <Gauge size={14} />
            Inject a 429
          </>,
          { "aria-pressed": is_flood_armed }
        )}
        {control(
          { type: "outage", is_on: !is_outage },
          <>
            <WifiOff size={14} />
            Outage
          </>,
          { "aria-pressed": is_outage }
        )}
        {/* One button, so that the focus stays on it. */}
        {can_crash
          ? control(
              { type: "crash" },
              <>
                <Zap size={14} />
                Crash
              </>
            )
          : control(
              { type: "restart" },
              <>
                <Play size={14} />
                Restart
              </>
            )}
        {controls.includes("advance") && (
          <span class="ctl-clock">
            {JUMPS.map(({ short, long, millis }, index) =>
              control(
                { type: "advance", millis },
                <>
                  {index === 0 && <FastForward size={14} />}+{short}
                </>,
                { "aria-label": `+${short}: move the clock forward ${long}` }
              )
            )}
          </span>
        )}
        {control(
          { type: "reset" },
          <>
            <Eraser size={14} />
            Reset
          </>
        )}
      </div>
      <div class="ctl-state" role="status" aria-label="The bot's state">
        {waiting > 0 && (
          <span class="ctl-chip ctl-waiting" title="Telegram keeps these until the bot confirms them">
            {counted(waiting, "update")} waiting
          </span>
        )}
        {clock_shift > 0 && (
          <span class="ctl-chip" title="How far the clock is ahead of real time">
            Clock +{duration(clock_shift)}
          </span>
        )}
        <span class="ctl-bot" data-bot={bot}>
          {STATUS[bot]}
        </span>
      </div>
      <p class="ctl-hint">{pointed === undefined ? adviceOf(conditions) : HINTS[pointed]}</p>
      {Object.entries(HINTS).map(([type, hint]) => (
        <span key={type} id={`${prefix}-${type}`} hidden>
          {hint}
        </span>
      ))}
    </div>
  )
}
