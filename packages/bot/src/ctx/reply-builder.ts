import type { InlineQueryResult, Message, ShippingOption, UpdateKind } from "@telefect/api"
import { Check, type Params } from "@telefect/client"
import type * as Duration from "effect/Duration"
import * as Predicate from "effect/Predicate"
import { deletionOf, type MessageLike, type MessageRef, messageRef } from "../model/message-ref.ts"
import type { About, Replies } from "../model/replies.ts"
import { type BotResponse, isResponse, responseOf } from "../model/response.ts"
import type { StreamOptions, TextSource } from "../model/stream.ts"
import { streamResponse } from "../stream/response.ts"
import type { TurnScope } from "../turn/scope.ts"
import { eachOf } from "./at-least-once.ts"

type Options = Params & { readonly message?: MessageLike | MessageRef | undefined }
type Built = BotResponse<never>

const MAX_ALBUM = 10
const DELETABLE_FOR = 48 * 3_600_000
const NO_DESTINATION = {
  message_thread_id: undefined,
  direct_messages_topic_id: undefined,
  business_connection_id: undefined
}

/** A message that is given by itself, or as the option that the other responses take. */
const named = (given: MessageLike | About | undefined): MessageLike | undefined =>
  Predicate.isObject(given) && Object.keys(given).every((key) => key === "message")
    ? (given as About).message
    : (given as MessageLike | undefined)

/** As even as they can be, since an album of one is refused. */
const inAlbums = <A>(items: ReadonlyArray<A>): Array<Array<A>> => {
  const count = Math.ceil(items.length / MAX_ALBUM)
  const edge = (index: number): number => Math.ceil((items.length * index) / count)
  return Array.from({ length: count }, (_, index) => items.slice(edge(index), edge(index + 1)))
}

const redirected = (response: BotResponse, place: Params): BotResponse => {
  if (response.kind === "ignore" || response.kind === "timer") return response
  if (response.kind === "send") return { ...response, params: { ...response.params, ...place } }
  if (response.kind === "call" && response.otherwise !== undefined) return redirected(response.otherwise, place)
  if (response.kind !== "derived") {
    throw new TypeError("ctx.sendTo takes a response that sends a message. Give any other its chat_id as an option.")
  }
  return eachOf(response, (ctx, item) => ctx.sendTo(place as never, item))
}

/** The half of `ctx` that builds responses. */
export class ReplyBuilder implements Replies {
  readonly #scope: TurnScope

  constructor(scope: TurnScope) {
    this.#scope = scope
  }

  reply(text: unknown, options?: Params): Built {
    return this.#send("message", options === undefined ? { text } : { ...options, text })
  }

  quote(text: unknown, { message, quote, ...options }: Options = {}): Built {
    const { chat_id, message_id } = this.#inChat("quote", message)
    // The user may have deleted it by now, and the answer should still arrive.
    const about = { message_id, quote, allow_sending_without_reply: true }
    const is_elsewhere = chat_id !== this.#scope.incoming.destination?.chat_id
    return this.reply(text, { reply_parameters: is_elsewhere ? { ...about, chat_id } : about, ...options })
  }

  replyWithPhoto(photo: unknown, options?: Params): Built {
    return this.#send("photo", { ...options, photo })
  }

  replyWithDocument(document: unknown, options?: Params): Built {
    return this.#send("document", { ...options, document })
  }

  replyWithAudio(audio: unknown, options?: Params): Built {
    return this.#send("audio", { ...options, audio })
  }

  replyWithVideo(video: unknown, options?: Params): Built {
    return this.#send("video", { ...options, video })
  }

  replyWithAnimation(animation: unknown, options?: Params): Built {
    return this.#send("animation", { ...options, animation })
  }

  replyWithVoice(voice: unknown, options?: Params): Built {
    return this.#send("voice", { ...options, voice })
  }

  replyWithVideoNote(video_note: unknown, options?: Params): Built {
    return this.#send("video_note", { ...options, video_note })
  }

  replyWithSticker(sticker: unknown, options?: Params): Built {
    return this.#send("sticker", { ...options, sticker })
  }

  replyWithAlbum(media: ReadonlyArray<object>, options?: Params): Built {
    if (media.length <= MAX_ALBUM) return this.#send("media_group", { ...options, media })
    const albums = inAlbums(media).map((items) => responseOf("send", "send_media_group", { ...options, media: items }))
    return this.#note({ _tag: "BotResponse", kind: "derived", derive: () => albums })
  }

  replyWithStream(source: TextSource, options?: StreamOptions): Built {
    return this.#note(streamResponse(source, options))
  }

  sendTo<Result>(to: number | string | Params, response: BotResponse<Result>): BotResponse<Result> {
    this.#scope.take(response)
    const place = typeof to === "object" ? to : { chat_id: to }
    return this.#note(redirected(response, { ...NO_DESTINATION, ...place }))
  }

  forward(to: number | string, options?: Options): Built {
    return this.#passOn("forward", to, options)
  }

  copy(to: number | string, options?: Options): Built {
    return this.#passOn("copy", to, options)
  }

  editText(text: unknown, options?: Options): Built {
    return this.#edit("editText", "text", { ...options, text })
  }

  editCaption(caption: unknown, options?: Options): Built {
    return this.#edit("editCaption", "caption", { ...options, caption })
  }

  editMedia(media: unknown, options?: Options): Built {
    return this.#edit("editMedia", "media", { ...options, media })
  }

  editKeyboard(reply_markup: unknown, options?: Options): Built {
    return this.#edit("editKeyboard", "reply_markup", { ...options, reply_markup })
  }

  editOrSend(text: unknown, { message, ...options }: Options = {}): Built {
    const target =
      message !== undefined || this.#scope.incoming.kind === "callback_query" ? this.#target(message) : undefined
    if (target === undefined) return this.reply(text, options)
    const params = { ...options, text }
    const place =
      "chat_id" in target && target.chat_id !== this.#scope.incoming.destination?.chat_id ? target : undefined
    const otherwise = responseOf("send", "send_message", { ...params, ...place, message_id: undefined })
    return this.#note({
      _tag: "BotResponse",
      kind: "call",
      method: "edit_message_text",
      params: { ...params, ...target },
      otherwise
    })
  }

  delete(message?: MessageLike | About): Built {
    const { method, params } = deletionOf(this.#inChat("delete", named(message)))
    return this.#call(method, params)
  }

  deleteAfter<Result>(duration: Duration.Input, what?: BotResponse<Result> | MessageLike | About): BotResponse<Result> {
    const millis = Check.duration(duration, "The time given to ctx.deleteAfter")
    if (millis > DELETABLE_FOR)
      throw new RangeError("ctx.deleteAfter takes at most 48 hours: after that, Telegram lets no bot delete a message.")
    if (!isResponse(what)) {
      const call = { ...deletionOf(this.#inChat("deleteAfter", named(what))), is_optional: true } as const
      return this.#note({ _tag: "BotResponse", kind: "timer", call, after: millis })
    }
    this.#scope.take(what)
    if (what.kind === "send" || what.kind === "call") return this.#note({ ...what, delete_after: millis })
    if (what.kind === "derived") return this.#note(eachOf(what, (ctx, item) => ctx.deleteAfter(millis, item)))
    throw new TypeError(
      "ctx.deleteAfter takes a message, or a response that sends one. Give a stream's messages to it one by one."
    )
  }

  react(given: unknown, { message, ...options }: Options = {}): Built {
    const reaction = given === undefined ? [] : [typeof given === "string" ? { type: "emoji", emoji: given } : given]
    const { chat_id, message_id } = this.#inChat("react", message)
    return this.#call("set_message_reaction", { ...options, chat_id, message_id, reaction })
  }

  pin({ message, ...options }: Options = {}): Built {
    return this.#call("pin_chat_message", { ...options, ...this.#inChat("pin", message) })
  }

  unpin({ message }: Options = {}): Built {
    return this.#call("unpin_chat_message", this.#inChat("unpin", message))
  }

  chatAction(action: string = "typing"): Built {
    return this.#send("chat_action", { action })
  }

  toast(text: string, options?: Params): Built {
    return this.#answer("toast", "callback_query", { ...options, text })
  }

  alert(text: string, options?: Params): Built {
    return this.#answer("alert", "callback_query", { ...options, text, show_alert: true })
  }

  answerInline(results: ReadonlyArray<InlineQueryResult>, options?: Params): Built {
    return this.#answer("answerInline", "inline_query", { ...options, results })
  }

  answerShipping(answer: ReadonlyArray<ShippingOption> | { readonly error: string }): Built {
    const params =
      "error" in answer ? { ok: false, error_message: answer.error } : { ok: true, shipping_options: answer }
    return this.#answer("answerShipping", "shipping_query", params)
  }

  answerPreCheckout(answer?: { readonly error: string }): Built {
    return this.#answer("answerPreCheckout", "pre_checkout_query", {
      ok: answer === undefined,
      error_message: answer?.error
    })
  }

  #note(response: BotResponse): Built {
    this.#scope.built.push(response)
    return response as Built
  }

  #send(type: string, params: Params): Built {
    return this.#note(responseOf("send", `send_${type}`, params))
  }

  #call(method: string, params: Params): Built {
    return this.#note(responseOf("call", method, params))
  }

  #answer(name: string, kind: UpdateKind, params: Params): Built {
    const { incoming } = this.#scope
    if (incoming.kind !== kind)
      throw new TypeError(`ctx.${name} answers a ${kind}, but this update is of the kind ${incoming.kind}.`)
    return this.#call(`answer_${kind}`, { ...params, [`${kind}_id`]: (incoming.payload as { readonly id: string }).id })
  }

  #edit(name: string, what: string, { message, ...params }: Options): Built {
    return this.#call(`edit_message_${what}`, { ...params, ...(this.#target(message) ?? this.#inChat(name, message)) })
  }

  #passOn(name: "forward" | "copy", chat_id: number | string, { message, ...options }: Options = {}): Built {
    const { chat_id: from_chat_id, message_id } = this.#inChat(name, message)
    return this.#call(`${name}_message`, { ...options, chat_id, from_chat_id, message_id })
  }

  /** Its business connection is always named, so that the update's own is never filled in for it. */
  #target(given: Options["message"]): (MessageRef & Params) | undefined {
    const payload = this.#scope.incoming.payload as Partial<Message> & { message?: Message; inline_message_id?: string }
    if (given != null && typeof given !== "object") {
      throw new TypeError(`A message is named by the Message itself or by its messageRef, not by ${Check.show(given)}.`)
    }
    const message = given ?? payload.message ?? payload
    if ("inline_message_id" in message && message.inline_message_id !== undefined) {
      return { inline_message_id: message.inline_message_id }
    }
    if (!("message_id" in message)) return undefined
    return { business_connection_id: undefined, ...messageRef(message as MessageLike) }
  }

  #inChat(name: string, given: Options["message"]): ReturnType<typeof messageRef> & Params {
    const target = this.#target(given)
    if (target !== undefined && "chat_id" in target) return target as ReturnType<typeof messageRef> & Params
    const what =
      target === undefined ? `this ${this.#scope.incoming.kind} has none` : "this one was sent through inline mode"
    throw new TypeError(`ctx.${name} needs a message in a chat, and ${what}. Name one with the option message.`)
  }
}
