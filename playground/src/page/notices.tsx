import { CircleAlert, Hourglass, Play, ShieldAlert, Square } from "lucide-preact"
import type { VNode } from "preact"
import { hasUnsaved } from "../programs/shelf.ts"
import type { Problem, Runner, RunnerState } from "../runner/runner.ts"
import type { OpenProgram } from "./use-program.ts"

interface Props {
  readonly open: OpenProgram
  readonly runner: Runner
  readonly state: RunnerState
}

/** What needs the visitor's word, whichever pane they are looking at. */
export const Notices = ({ open, runner, state }: Props): VNode => (
  <div>
    {open.opened > 0 && open.program.trust === "unread" && (
      <div class="page-notice warn" role="alert">
        <ShieldAlert size={16} />
        <p>This code came from a link, and has not run. It cannot reach your drafts, but it can use the network.</p>
        <button type="button" class="button primary" onClick={open.approve}>
          <Play size={14} />
          Run this code
        </button>
      </div>
    )}
    {state.is_stuck && (
      <div class="page-notice warn" role="alert">
        <Hourglass size={16} />
        <p>The bot is not responding. It may be in an endless loop. Stopping it keeps the chat and the state.</p>
        <button type="button" class="button primary" onClick={() => runner.stage.send({ type: "crash" })}>
          <Square size={13} />
          Stop the bot
        </button>
      </div>
    )}
    {[open.link_error, hasUnsaved() && "This browser will not save your draft. Export it before you leave."].map(
      (text) =>
        text && (
          <div key={text} class="page-notice bad" role="alert">
            <CircleAlert size={16} />
            <p>{text}</p>
          </div>
        )
    )}
  </div>
)

interface ProblemProps {
  readonly problem: Problem
  readonly is_outdated: boolean
  readonly onReveal: (line: number) => void
}

/** The latest error, with the way to its line. */
export const ProblemBar = ({ problem: { line, message }, is_outdated, onReveal }: ProblemProps): VNode => (
  <div class="page-notice bad page-problem" role="alert" aria-label="Problem">
    <CircleAlert size={16} />
    <p>
      <samp>{message}</samp>
      {is_outdated && <span>The last good version is still running.</span>}
    </p>
    {line !== undefined && (
      <button type="button" class="button" onClick={() => onReveal(line)}>
        Line {line}
      </button>
    )}
  </div>
)
