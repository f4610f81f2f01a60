import type { CallbackQuery, LinkPreviewOptions } from "@telefect/api"
import type { AnyMiddleware, BotResponse, Ctx, Eventually, Reply, Requirements, Text } from "@telefect/bot"
import type { ButtonLooks, KeyboardLayout } from "@telefect/content"
import type * as Duration from "effect/Duration"
import type { Wording } from "../wording.ts"
import type { ActionId, MenuButton, MenuButtons } from "./buttons.ts"

/** For each page, the arguments that it takes. */
export type PageArguments = Readonly<Record<string, ReadonlyArray<unknown>>>

type Label<Data> = Wording<{ readonly data: Data }>
type Outcome = Eventually<Reply | Text, unknown>
type Tapped<Data> = { readonly data: Data; readonly update: CallbackQuery; readonly ctx: Ctx }
type Target<To extends PageArguments> = { [Name in keyof To]: [page: Name, ...args: To[Name]] }[keyof To]

/** The buttons and the moves of one page. `To` has the pages that the graph lets it open. */
export interface MenuPage<Data = undefined, To extends PageArguments = Record<never, never>> {
  /** A button that opens a submenu with these arguments. */
  link(label: Label<Data>, ...to: Target<To>): MenuButton
  /**
   * A button that runs a handler, after which the page is drawn again. A tap counts only while the page still has an
   * action of this id, so put into the id whatever must not have changed: `["buy", item.id, item.price]`.
   */
  action<Result extends Outcome>(
    id: ActionId,
    label: Label<Data>,
    handle: (input: Tapped<Data>) => Result,
    options?: ButtonLooks & {
      /** It acts once, and is then gone from this message. */
      readonly once?: boolean | undefined
    }
  ): MenuButton<Requirements<() => Result>>
  /** A button with a check mark. The handler gets the state that the user asks for, and saves it. */
  toggle<Result extends Outcome>(
    id: ActionId,
    label: Label<Data>,
    is_on: boolean,
    set: (input: Tapped<Data> & { readonly on: boolean }) => Result,
    looks?: ButtonLooks
  ): MenuButton<Requirements<() => Result>>
  /** A button that opens a web page. */
  url(label: Label<Data>, url: string, looks?: ButtonLooks): MenuButton
  /** For an action to return: opens a page. Going to the page itself replaces its arguments. */
  goTo(...to: Target<To>): BotResponse
  /** For an action to return: goes to the page before. */
  back(): BotResponse
  /** For an action to return: removes the buttons for good, and replaces the text if one is given. */
  close(text?: Wording): BotResponse
}

type Buttons<Data> =
  | MenuButtons<unknown>
  | ((input: { readonly data: Data; readonly ctx: Ctx }) => Eventually<MenuButtons<unknown>, unknown>)

/** What a page shows. Its functions run for each drawing and each tap, and must change nothing. */
export interface MenuPageContent<Data = undefined> extends KeyboardLayout {
  readonly text: Label<Data>
  /** Buttons, or rows of them, that are shown `page_size` at a time. */
  readonly list?: Buttons<Data> | undefined
  /** Default: 8. */
  readonly page_size?: number | undefined
  /** Shown below the list. */
  readonly buttons?: Buttons<Data> | undefined
  /** The label of the button that a submenu has at its foot, or `false` for none. */
  readonly back?: Label<Data> | false | undefined
  readonly link_preview_options?: LinkPreviewOptions | undefined
}

/** How a menu behaves. */
export interface MenuOptions {
  /** Whether anybody in the chat may use it. Default: only whoever opened it. */
  readonly shared?: boolean | undefined
  /** A menu that nobody has used for this long is closed. Default: 30 days. */
  readonly ttl?: Duration.Input | undefined
  /** Raise it when arguments change their meaning: that closes the menus which are open. Default: 1. */
  readonly version?: number | undefined
  /** Middleware around opening the menu, and around each tap. */
  readonly use?: ReadonlyArray<AnyMiddleware<unknown>> | undefined
}
