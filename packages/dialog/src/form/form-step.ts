import type { Message } from "@telefect/api"
import type { Ctx, HelpersOf, Reply } from "@telefect/bot"
import { Check } from "@telefect/client"
import type { Step, StepRules } from "../flow/index.ts"
import { isText, textOf } from "../wording.ts"
import { closing, keyboardOf, pose, type Posed, prefixOf, waysOut } from "./pose.ts"
import type { Outcome } from "./question.ts"
import { type Progress, progressOf, type Sheet, type StoredForm } from "./sheet.ts"

const ATTEMPTS = "text photo document sticker voice video video_note audio contact location dice poll story checklist"

/** A service message, such as that someone joined, is no attempt at an answer. */
const isAttempt = (message: Message): boolean => ATTEMPTS.split(" ").some((field) => field in message)

/** The step that asks one question, and before it any earlier one that lacks an answer. */
export const formStep = (
  sheet: Sheet,
  name: string,
  step: Step<StoredForm>,
  { command }: HelpersOf<"message">
): StepRules<StoredForm> => {
  const is_last = [...sheet.questions.keys()].at(-1) === name

  const posedOf = (key: string, { input }: Progress): Posed => {
    const open = { ...input, picked: step.data(input.ctx).picked ?? [] }
    return { sheet, step, key, question: sheet.questions.get(key)!, open }
  }

  /** The result is made of the answers to those questions alone that apply. */
  const onward = ({ stored }: Progress): Reply => step.next(is_last ? { answers: stored, prefilled: {} } : undefined)

  const accept = async ({ key, open: { ctx } }: Posed, stored: unknown): Promise<Reply> => {
    const state = step.data(ctx)
    const answers = { ...state.answers, [key]: stored }
    const progress = await progressOf(sheet, { ...state, answers }, name, ctx)
    return [
      closing(state, ctx),
      step.stay({ answers, asking: undefined, picked: undefined, keyboard: undefined }),
      progress.pending === undefined ? onward(progress) : step.retry()
    ]
  }

  const settle = async (posed: Posed, outcome: Outcome): Promise<Reply> => {
    const { question, open } = posed
    const { kind, invalid, validate } = question
    if ("readings" in outcome) return pose(posed, outcome)
    if ("reason" in outcome) {
      return pose(posed, { reason: await textOf(invalid ?? outcome.reason, { ...open, reason: outcome.reason }) })
    }
    if ("picked" in outcome) {
      const offers = await kind.offers!({ ...open, ...outcome })
      return [step.stay(outcome), open.ctx.editKeyboard(keyboardOf(posed, offers))]
    }
    const reason: unknown = await validate?.({ ...open, value: (await kind.revive(outcome.stored))?.value })
    if (reason === undefined) return accept(posed, outcome.stored)
    if (isText(reason)) return pose(posed, { reason })
    throw Check.refuse(
      `What validate gives for the question "${posed.key}"`,
      "the reason as a text, or undefined",
      reason
    )
  }

  /** An answer counts only for the question that the user was shown, and a deploy may have removed that. */
  const answering = async (ctx: Ctx, then: (posed: Posed) => Reply | Promise<Reply>): Promise<Reply> => {
    const state = step.data(ctx)
    const { asking } = state
    if (asking === undefined || !sheet.questions.has(asking)) return step.retry({ picked: undefined })
    return then(posedOf(asking, await progressOf(sheet, state, asking, ctx)))
  }

  const leaving = (posed: Posed, way: string): Reply | Promise<Reply> => {
    if (way === "/cancel") return step.cancel()
    if (way === "/back") return step.back()
    if (posed.question.optional) return accept(posed, null)
    return pose(posed, { reason: posed.open.ctx.phrase("form.required", "This question needs an answer.") })
  }

  const hearing = async (posed: Posed, message: Message): Promise<Reply> => {
    const { question, open } = posed
    const { keyboard, album } = step.data(open.ctx)
    const way = keyboard === "reply" ? waysOut(posed).find(({ label }) => label === message.text) : undefined
    if (way !== undefined) return leaving(posed, way.action)
    // The rest of an album would be taken for answers to the next questions.
    if (album !== undefined && album === message.media_group_id) return undefined
    return [step.stay({ album: message.media_group_id }), await settle(posed, await question.kind.read(message, open))]
  }

  const tapping = async (posed: Posed, value: string): Promise<Reply> => {
    const { key, question, open } = posed
    const prefix = prefixOf(key)
    const action = value.startsWith(prefix) ? value.slice(prefix.length) : undefined
    if (waysOut(posed).some((way) => way.action === action)) return leaving(posed, action!)
    const outcome = action === undefined ? undefined : await question.kind.tap?.(action, open)
    if (outcome !== undefined) return settle(posed, outcome)
    return open.ctx.toast(open.ctx.phrase("flow.stale", "This question is not open for you."))
  }

  return {
    timeout: sheet.questions.get(name)!.timeout,
    prompt: async ({ data, ctx }) => {
      const progress = await progressOf(sheet, data, name, ctx)
      return progress.pending === undefined ? onward(progress) : pose(posedOf(progress.pending, progress))
    },
    on_message: [
      command("/back", () => step.back()),
      command("/skip", ({ ctx }) => answering(ctx, (posed) => leaving(posed, "/skip"))),
      {
        name: "answer",
        match: ({ update }) => isAttempt(update),
        handle: ({ update, ctx }) => answering(ctx, (posed) => hearing(posed, update))
      }
    ],
    on_callback_query: [step.tap(({ value, ctx }) => answering(ctx, (posed) => tapping(posed, value)))]
  }
}
