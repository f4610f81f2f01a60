import type { CallReport, StateChange, TurnReport } from "@telefect/stage/protocol"
import { Check, CornerDownRight, Minus } from "lucide-preact"
import type { ComponentChildren, VNode } from "preact"
import { type Difference, differences, isBranch } from "./difference.ts"
import { foldRules } from "./fold.ts"
import { Fold, JsonTree, LongText, Paged, Preview } from "./json-tree.tsx"
import { Status } from "./status.tsx"
import { counted, duration } from "./wording.ts"

const Part = ({ title, children }: { title: string; children: ComponentChildren }): VNode => (
  <section class="insp-part" aria-label={title}>
    <h4>{title}</h4>
    <div>{children}</div>
  </section>
)

const VERDICTS = {
  missed: { Icon: Minus, words: "did not match" },
  passed: { Icon: CornerDownRight, words: "passed it on" },
  matched: { Icon: Check, words: "matched" }
}

const Rule = ({ rule, verdict }: { rule: string; verdict: keyof typeof VERDICTS }): VNode => {
  const { Icon, words } = VERDICTS[verdict]
  return (
    <div class="insp-rule" data-verdict={verdict}>
      <Icon size={14} />
      <span>{rule}</span>
      <span class={verdict === "missed" ? "visually-hidden" : "insp-note"}>{words}</span>
    </div>
  )
}

const Rules = ({ tried }: Pick<TurnReport, "tried">): VNode => (
  <>
    {foldRules(tried).map((row, index) =>
      row.type === "rule" ? (
        <Rule key={index} rule={row.rule} verdict={row.verdict} />
      ) : (
        <Fold key={index} summary={<span class="insp-note">{row.rules.length} rules did not match</span>}>
          {row.rules.map((rule, at) => (
            <Rule key={at} rule={rule} verdict="missed" />
          ))}
        </Fold>
      )
    )}
  </>
)

/** What a person would know a response by. */
const gistOf = (params: unknown): unknown => {
  if (!isBranch(params)) return params
  const { text, caption } = params as { text?: unknown; caption?: unknown }
  return text ?? caption ?? params
}

const Calls = ({ calls, is_running }: { calls: ReadonlyArray<CallReport>; is_running: boolean }): VNode => {
  const known = calls.reduce((end, { after, millis }) => Math.max(end, after + (millis ?? 0)), 1)
  // A call that is under way runs to the end of the track, so it is left some.
  const span = calls.some(({ millis }) => millis === undefined) ? known * 2 : known
  return (
    <Paged items={calls}>
      {({ method, params, after, millis, error }, index) => {
        // Telegram refuses an edit that changes nothing, which is no failure of the bot's.
        const is_unchanged = error?.includes("message is not modified") === true
        const is_failed = error !== undefined && !is_unchanged
        const state = is_failed ? "failed" : millis !== undefined ? "done" : is_running ? "waiting" : "cut"
        const bar = { left: `${(after / span) * 100}%`, width: `${((millis ?? span - after) / span) * 100}%` }
        const summary = (
          <span class="insp-call" data-state={state}>
            <span>{method}</span>
            <span class="insp-track" title={`Began ${duration(after)} into the turn`}>
              <span style={bar} />
            </span>
            <span class="insp-note">
              {millis !== undefined ? duration(millis) : is_running ? "waiting" : "cut off"}
            </span>
          </span>
        )
        return (
          <div key={index}>
            <Fold summary={summary}>
              <JsonTree value={params} />
            </Fold>
            {is_failed && <div class="insp-field insp-bad">{error}</div>}
            {is_unchanged && (
              <div class="insp-field insp-note" title={error}>
                Not modified: the message was like this already.
              </div>
            )}
          </div>
        )
      }}
    </Paged>
  )
}

const Field = ({ path, before, after }: Difference): VNode => {
  const cut = path.lastIndexOf(".") + 1
  const shown = (value: unknown): VNode => <LongText text={JSON.stringify(value)} limit={120} />
  return (
    <div class="insp-field" data-sign={before === undefined ? "+" : after === undefined ? "−" : undefined}>
      <span class="insp-path">{path.slice(0, cut)}</span>
      {path !== "" && `${path.slice(cut)}: `}
      {before !== undefined && <del>{shown(before)}</del>}
      {before !== undefined && after !== undefined && " → "}
      {after !== undefined && <ins>{shown(after)}</ins>}
    </div>
  )
}

const Change = ({ change: { kind, name, address, before, after } }: { change: StateChange }): VNode => {
  const [made, gone] = kind === "timer" ? ["set", "cleared"] : ["created", "removed"]
  const verb = before === undefined ? made : after === undefined ? gone : "changed"
  return (
    <div class="insp-change">
      <div class="insp-change-name">
        <strong>{name}</strong>{" "}
        <span class="insp-note">
          {kind} {verb} · {address}
        </span>
      </div>
      <Paged items={differences(before, after)}>{(each) => <Field key={each.path} {...each} />}</Paged>
    </div>
  )
}

/** All that is known of one turn. */
export const Turn = ({ turn }: { turn: TurnReport }): VNode => {
  const { status, kind, tried, responses, calls, changes, millis, error } = turn
  const none = (words: string): VNode => (
    <div class="insp-field insp-note">{status === "running" ? "None yet" : words}</div>
  )
  return (
    <article class="insp-turn" aria-label="The picked turn" tabIndex={0}>
      <header>
        <h3 dir="auto">{turn.summary}</h3>
        <Status status={status} is_worded />
        <span class="insp-note">
          {kind} · {counted(tried.length, "rule")}
          {millis !== undefined && ` in ${duration(millis)}`}
        </span>
      </header>
      {error !== undefined && (
        <Part title="Error">
          <div class="insp-error">
            <LongText text={error.message} />
            {error.stack !== undefined && (
              <Fold summary="Stack">
                <pre>{error.stack}</pre>
              </Fold>
            )}
          </div>
        </Part>
      )}
      <Part title="Rules">{tried.length === 0 ? none("No rule was tried") : <Rules tried={tried} />}</Part>
      <Part title="Responses">
        {responses.length === 0 && none("None")}
        <Paged items={responses}>
          {({ method, params }, index) => (
            <Fold
              key={index}
              summary={
                <>
                  <span>{method}</span>
                  <Preview value={gistOf(params)} />
                </>
              }
            >
              <JsonTree value={params} />
            </Fold>
          )}
        </Paged>
      </Part>
      <Part title="API calls">
        {calls.length === 0 ? none("None") : <Calls calls={calls} is_running={status === "running"} />}
      </Part>
      <Part title="State">
        {changes.length === 0 && none("No change")}
        {changes.map((change, index) => (
          <Change key={index} change={change} />
        ))}
      </Part>
      <Part title={kind === "event" ? "Event" : "Update"}>
        <JsonTree value={turn.update} open={1} />
      </Part>
    </article>
  )
}
