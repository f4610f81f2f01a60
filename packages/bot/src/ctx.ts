import type { InputFile, Message, Update } from "@telefect/api"
import type { Params, TelegramError, TgBotApi } from "@telefect/client"
import type * as Effect from "effect/Effect"
import { type Command, commandOf } from "./command.ts"
import type { Destination } from "./destination.ts"
import type { Incoming } from "./incoming.ts"
import { BotResponse, NEXT, responseOf, type SendParams, type SendType } from "./response.ts"

/** The options of a reply: the method's other parameters. */
export type ReplyOptions<Type extends SendType, Content extends string = Type> = Omit<SendParams<Type>, Content>

/** What a rule knows of its turn, and the ways to answer. `reply` and its like only build a response: return it. */
export interface Ctx {
  /** The whole Update. */
  readonly raw: Update
  /** Where replies go. Updates without a chat, such as inline queries, have none. */
  readonly destination: Destination | undefined
  /** The command that the text starts with: `"/price"`. Lower case, no `@name`; undefined if meant for another bot. */
  readonly command: string | undefined
  /** The text after the command, trimmed. Empty if there is no command. */
  readonly args: string
  /** Aborts when the handler is interrupted: at `handler_timeout`, or when a shutdown can wait no longer. */
  readonly signal: AbortSignal
  /** The client, for calls whose result the handler needs. */
  readonly api: TgBotApi
  /** The response that sends nothing. */
  readonly ignore: BotResponse<undefined>
  /** The response that passes the update on to the next rule. */
  readonly next: BotResponse<undefined>

  /** A text message. Plain text that is too long becomes several. */
  reply(text: string, options?: ReplyOptions<"message", "text">): BotResponse<Message>
  replyWithPhoto(photo: InputFile | string, options?: ReplyOptions<"photo">): BotResponse<Message>
  replyWithDocument(document: InputFile | string, options?: ReplyOptions<"document">): BotResponse<Message>
  replyWithAudio(audio: InputFile | string, options?: ReplyOptions<"audio">): BotResponse<Message>
  replyWithVideo(video: InputFile | string, options?: ReplyOptions<"video">): BotResponse<Message>
  replyWithAnimation(animation: InputFile | string, options?: ReplyOptions<"animation">): BotResponse<Message>
  replyWithVoice(voice: InputFile | string, options?: ReplyOptions<"voice">): BotResponse<Message>
  replyWithVideoNote(video_note: InputFile | string, options?: ReplyOptions<"video_note">): BotResponse<Message>
  replyWithSticker(sticker: InputFile | string, options?: ReplyOptions<"sticker">): BotResponse<Message>

  /** Sends a response now and gives Telegram's result. For a text that was split, that is its last part. */
  send<Result>(response: BotResponse<Result>): Promise<Result>
  /** `send` for handlers that are Effects. */
  sendEffect<Result>(response: BotResponse<Result>): Effect.Effect<Result, TelegramError>
}

/** What a `ctx` needs from its turn. */
export interface CtxHost extends Pick<Ctx, "signal" | "api" | "send" | "sendEffect"> {
  readonly incoming: Incoming
  readonly built: Array<BotResponse>
  readonly username: string
}

/** One is made for every turn, so it works nothing out until asked. Its turn is private, and so never printed. */
export class TurnCtx implements Ctx {
  readonly raw: Update
  readonly destination: Destination | undefined
  readonly #host: CtxHost
  #command: Command | undefined | null = null

  constructor(host: CtxHost) {
    this.raw = host.incoming.update
    this.destination = host.incoming.destination
    this.#host = host
  }

  get command(): string | undefined {
    return this.#parsed()?.name
  }

  get args(): string {
    return this.#parsed()?.args ?? ""
  }

  get signal(): AbortSignal {
    return this.#host.signal
  }

  get api(): TgBotApi {
    return this.#host.api
  }

  get ignore(): BotResponse<undefined> {
    return BotResponse.ignore
  }

  get next(): BotResponse<undefined> {
    return NEXT
  }

  reply(text: string, options?: Params): BotResponse<Message> {
    return this.#build("send_message", options === undefined ? { text } : { ...options, text })
  }

  replyWithPhoto(photo: InputFile | string, options?: Params): BotResponse<Message> {
    return this.#build("send_photo", { ...options, photo })
  }

  replyWithDocument(document: InputFile | string, options?: Params): BotResponse<Message> {
    return this.#build("send_document", { ...options, document })
  }

  replyWithAudio(audio: InputFile | string, options?: Params): BotResponse<Message> {
    return this.#build("send_audio", { ...options, audio })
  }

  replyWithVideo(video: InputFile | string, options?: Params): BotResponse<Message> {
    return this.#build("send_video", { ...options, video })
  }

  replyWithAnimation(animation: InputFile | string, options?: Params): BotResponse<Message> {
    return this.#build("send_animation", { ...options, animation })
  }

  replyWithVoice(voice: InputFile | string, options?: Params): BotResponse<Message> {
    return this.#build("send_voice", { ...options, voice })
  }

  replyWithVideoNote(video_note: InputFile | string, options?: Params): BotResponse<Message> {
    return this.#build("send_video_note", { ...options, video_note })
  }

  replyWithSticker(sticker: InputFile | string, options?: Params): BotResponse<Message> {
    return this.#build("send_sticker", { ...options, sticker })
  }

  send<Result>(response: BotResponse<Result>): Promise<Result> {
    return this.#host.send(response)
  }

  sendEffect<Result>(response: BotResponse<Result>): Effect.Effect<Result, TelegramError> {
    return this.#host.sendEffect(response)
  }

  #build(method: string, params: Params): BotResponse<Message> {
    const response = responseOf<Message>("send", method, params)
    this.#host.built.push(response)
    return response
  }

  #parsed(): Command | undefined {
    if (this.#command === null) this.#command = commandOf(this.#host.incoming.payload as Message, this.#host.username)
    return this.#command
  }
}
