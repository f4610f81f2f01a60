import type {
  FormattedText,
  InlineKeyboardMarkup,
  InlineQueryResult,
  InputFile,
  InputMedia,
  Message,
  MessageId,
  MethodName,
  MethodParams,
  ReactionType,
  ReactionTypeEmoji,
  ShippingOption
} from "@telefect/api"
import type * as Duration from "effect/Duration"
import type { MessageLike, MessageRef } from "./message-ref.ts"
import type { BotResponse, SendParams, SendType } from "./response.ts"
import type { StreamOptions, TextSource } from "./stream.ts"

/** A string, or text with formatting. */
export type Text = string | FormattedText

/** The options of a reply: the method's other parameters. */
export type ReplyOptions<Type extends SendType, Content extends string = Type> = Omit<SendParams<Type>, Content>

/** What a chat can be shown while it waits. */
export type ChatAction = MethodParams<"send_chat_action">["action"]

type Rest<M extends MethodName, Given extends string = never> = Omit<
  MethodParams<M>,
  Given | "chat_id" | "from_chat_id" | "message_id" | "inline_message_id" | "business_connection_id"
>

/** Names a message other than the update's own. */
export type About<Ref = MessageLike> = {
  /** Default: the message of the update, or the one whose button was tapped. */
  readonly message?: Ref | undefined
}

type EditOptions<M extends MethodName, Given extends string> = Rest<M, Given> & About<MessageLike | MessageRef>

/** A chat's id or `@username`. */
type ChatId = number | string

/** The responses that `ctx` builds. Building one sends nothing: return it, or give it to `ctx.send`. */
export interface Replies {
  /** A text message. Text that is too long becomes several, unless it has a `parse_mode`. */
  reply(text: Text, options?: ReplyOptions<"message", "text">): BotResponse<Message>
  /** A reply that shows the update's message above it, or the part of it that `quote` gives. */
  quote(
    text: Text,
    options?: ReplyOptions<"message", "text"> & About & { readonly quote?: Text | undefined }
  ): BotResponse<Message>
  replyWithPhoto(photo: InputFile | string, options?: ReplyOptions<"photo">): BotResponse<Message>
  replyWithDocument(document: InputFile | string, options?: ReplyOptions<"document">): BotResponse<Message>
  replyWithAudio(audio: InputFile | string, options?: ReplyOptions<"audio">): BotResponse<Message>
  replyWithVideo(video: InputFile | string, options?: ReplyOptions<"video">): BotResponse<Message>
  replyWithAnimation(animation: InputFile | string, options?: ReplyOptions<"animation">): BotResponse<Message>
  replyWithVoice(voice: InputFile | string, options?: ReplyOptions<"voice">): BotResponse<Message>
  replyWithVideoNote(video_note: InputFile | string, options?: ReplyOptions<"video_note">): BotResponse<Message>
  replyWithSticker(sticker: InputFile | string, options?: ReplyOptions<"sticker">): BotResponse<Message>
  /** Several photos, videos, documents or audio files as one. More than ten become several albums. */
  replyWithAlbum(
    media: SendParams<"media_group">["media"],
    options?: ReplyOptions<"media_group", "media">
  ): BotResponse<ReadonlyArray<Message>>
  /** Text that is shown as it comes. It gives the messages that hold it in the end. */
  replyWithStream(source: TextSource, options?: StreamOptions): BotResponse<ReadonlyArray<Message>>
  /** The same response, but for another chat, or for a `destination` that was kept. */
  sendTo<Result>(
    to:
      | ChatId
      | Pick<
          MethodParams<"send_message">,
          "chat_id" | "message_thread_id" | "direct_messages_topic_id" | "business_connection_id"
        >,
    response: BotResponse<Result>
  ): BotResponse<Result>
  forward(to: ChatId, options?: Rest<"forward_message"> & About): BotResponse<Message>
  /** Forwards without naming the sender. */
  copy(to: ChatId, options?: Rest<"copy_message"> & About): BotResponse<MessageId>

  /**
   * An edit that does not repeat the keyboard removes it.
   * An edit gives `true` for an inline message, and when there was nothing to change.
   */
  editText(text: Text, options?: EditOptions<"edit_message_text", "text">): BotResponse<Message | true>
  editCaption(caption: Text, options?: EditOptions<"edit_message_caption", "caption">): BotResponse<Message | true>
  editMedia(media: InputMedia, options?: EditOptions<"edit_message_media", "media">): BotResponse<Message | true>
  /** Replaces the inline keyboard, or with `undefined` removes it. */
  editKeyboard(
    reply_markup: InlineKeyboardMarkup | undefined,
    options?: About<MessageLike | MessageRef>
  ): BotResponse<Message | true>
  /** Edits the tapped or the given message. If there is none, or it cannot be edited, sends a new one. */
  editOrSend(text: Text, options?: EditOptions<"edit_message_text", "text">): BotResponse<Message | true>
  /** Deletes a message, given by itself or as `{ message }`. Default: that of the update. */
  delete(message?: MessageLike | About): BotResponse<true>
  /** The same response, but what it sends is deleted after a time. Given a message, or nothing, deletes that message then. */
  deleteAfter<Result = undefined>(
    duration: Duration.Input,
    what?: BotResponse<Result> | MessageLike | About
  ): BotResponse<Result>
  /** Sets the bot's reaction, or with `undefined` removes it. */
  react(
    reaction: ReactionTypeEmoji["emoji"] | ReactionType | undefined,
    options?: Rest<"set_message_reaction", "reaction"> & About
  ): BotResponse<true>
  pin(options?: Rest<"pin_chat_message"> & About): BotResponse<true>
  unpin(options?: About): BotResponse<true>
  /** Shows for five seconds, or until the next message. Give it to `ctx.send` before the slow work. Default: `"typing"`. */
  chatAction(action?: ChatAction): BotResponse<true>

  /** Answers a tap with a brief notice. */
  toast(text: string, options?: Rest<"answer_callback_query", "callback_query_id" | "text">): BotResponse<true>
  /** Answers a tap with a notice that the user has to close. */
  alert(
    text: string,
    options?: Rest<"answer_callback_query", "callback_query_id" | "text" | "show_alert">
  ): BotResponse<true>
  /** Answers an inline query. */
  answerInline(
    results: ReadonlyArray<InlineQueryResult>,
    options?: Rest<"answer_inline_query", "inline_query_id" | "results">
  ): BotResponse<true>
  /** Answers a shipping query with the ways to ship, or with why there are none. */
  answerShipping(answer: ReadonlyArray<ShippingOption> | { readonly error: string }): BotResponse<true>
  /** Lets a payment go ahead, or says why it cannot. Telegram allows ten seconds. */
  answerPreCheckout(answer?: { readonly error: string }): BotResponse<true>
}
