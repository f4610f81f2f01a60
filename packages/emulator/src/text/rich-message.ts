import type { InputRichBlock, InputRichMessage, RichMessage } from "@telefect/api"
import * as Predicate from "effect/Predicate"
import type { Call } from "../methods/method.ts"
import { badRequest, notModelled } from "../wire/refusal.ts"
import type { Content } from "../world/content.ts"
import { Budget, Unmodelled } from "./rich/budget.ts"
import { htmlBlocks } from "./rich/html-blocks.ts"
import { markdownToHtml } from "./rich/markdown-blocks.ts"
import { storedBlocks } from "./rich/stored-blocks.ts"
import { asString } from "./rich/stored-text.ts"

const blocksOf = ({ blocks, html, markdown }: InputRichMessage): ReadonlyArray<InputRichBlock> => {
  if ([blocks, html, markdown].filter((source) => source !== undefined).length > 1) {
    throw badRequest('exactly one of the fields "html", "markdown" and "blocks" must be used')
  }
  return blocks ?? htmlBlocks(markdown === undefined ? asString(html ?? "") : markdownToHtml(asString(markdown)))
}

const read = ({ method, params }: Call, is_draft: boolean): RichMessage => {
  if (!params.has("rich_message")) throw badRequest('parameter "rich_message" is required')
  const sent = params.json("rich_message")
  if (sent === undefined) throw badRequest("can't parse rich message JSON object")
  if (!Predicate.isObject(sent)) throw badRequest("object expected as rich message")
  const input: InputRichMessage = sent
  try {
    if (input.media?.length) throw new Unmodelled("media")
    const detects = input.skip_entity_detection !== true
    const blocks = storedBlocks(blocksOf(input), { budget: new Budget(), depth: 0, detects, is_draft })
    if (blocks.length === 0) throw badRequest("RICH_MESSAGE_CONTENT_REQUIRED")
    return { blocks, ...(input.is_rtl === true && { is_rtl: true }) }
  } catch (error) {
    throw error instanceof Unmodelled ? notModelled(`${error.message} in a rich message`, method) : error
  }
}

/** Reads `rich_message`, from whichever of its three sources. */
export const readRichMessage = (call: Call): Content => ({ rich_message: read(call, false) })

/** Only a draft may hold a thinking block. */
export const readRichDraft = (call: Call): RichMessage => read(call, true)
