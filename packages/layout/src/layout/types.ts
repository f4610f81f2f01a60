import type {
  CallbackQuery,
  InlineKeyboardMarkup,
  InlineQueryResult,
  Message,
  ReplyKeyboardMarkup
} from "@telefect/api"
import type {
  AnyMiddleware,
  ArgumentValues,
  ButtonRuleOptions,
  CommandArguments,
  CommandOptions,
  Eventually,
  Module,
  Reply,
  Requirements,
  RuleInput
} from "@telefect/bot"
import type { DataOf } from "@telefect/content"
import type { MessageValues } from "../translations/render.ts"
import type { LocaleOf, LocaleSource, Translations, TranslationsOptions } from "../translations/types.ts"
import type { ButtonDataShape } from "./button-data.ts"
import type { LayoutButton } from "./buttons.ts"
import type { LayoutCommand } from "./commands.ts"
import type { Environment, LayoutSettings } from "./settings.ts"

/** The options of `loadLayout` and `parseLayout`. */
export interface LayoutOptions<Shape = undefined> extends Pick<
  TranslationsOptions,
  "resolve" | "remember" | "on_missing"
> {
  /** What the `config` section must hold. It is checked at load, and gives `layout.config` its type. */
  readonly config?: Shape
  /** The locales by language tag, in place of those that the file has or names. */
  readonly locales?: Readonly<Record<string, LocaleSource>> | undefined
}

type ServicesOf<Result> = Requirements<() => Result>
type Handled = Eventually<Reply, unknown>

interface OnButton {
  <
    const Shape extends ButtonDataShape,
    Result extends Handled,
    const Use extends ReadonlyArray<AnyMiddleware<unknown>> = []
  >(
    name: string,
    options: { readonly data: Shape } & ButtonRuleOptions<Use>,
    handle: (input: RuleInput<CallbackQuery> & { readonly data: DataOf<Shape> }) => Result
  ): Module<ServicesOf<Result> | Requirements<Use>>
  <Result extends Handled, const Use extends ReadonlyArray<AnyMiddleware<unknown>> = []>(
    name: string,
    options: ButtonRuleOptions<Use>,
    handle: (input: RuleInput<CallbackQuery | Message>) => Result
  ): Module<ServicesOf<Result> | Requirements<Use>>
  <Result extends Handled>(
    name: string,
    handle: (input: RuleInput<CallbackQuery | Message>) => Result
  ): Module<ServicesOf<Result>>
}

type CommandInput<Args extends CommandArguments | undefined> = RuleInput<Message> & {
  readonly command: string
  readonly args: ArgumentValues<Args>
}

interface OnCommand {
  <Result extends Handled>(name: string, handle: (input: CommandInput<undefined>) => Result): Module<ServicesOf<Result>>
  <Result extends Handled, const Args extends CommandArguments | undefined = undefined>(
    name: string,
    options: Pick<CommandOptions<Args, boolean>, "args" | "captions" | "phrases">,
    handle: (input: CommandInput<Args>) => Result
  ): Module<ServicesOf<Result>>
}

/** A layout file, checked. It never changes: `reload` gives a new one. `to` is a turn's `ctx`, or a language tag. */
export interface Layout<out Config = Readonly<Record<string, unknown>>> {
  /** The `config` section. */
  readonly config: Config
  /** Its locales, and the middleware that chooses each turn's: `bot.use(layout.i18n)`. */
  readonly i18n: Translations
  /** The settings for `bot.run`, with the secrets from `env`, which is `process.env` unless given. */
  settings(env?: Environment): LayoutSettings
  /** A button with its slots filled, for a keyboard that the code puts together. */
  button(to: LocaleOf, name: string, values?: MessageValues): LayoutButton
  /** A keyboard of either kind, for `reply_markup`. All its buttons are filled from `values`. */
  keyboard(to: LocaleOf, name: string, values?: MessageValues): InlineKeyboardMarkup | ReplyKeyboardMarkup
  /** The same where only an inline keyboard will do, as in an edit. Throws for a reply keyboard. */
  inlineKeyboard(to: LocaleOf, name: string, values?: MessageValues): InlineKeyboardMarkup
  /** An inline result with its slots filled. */
  result(to: LocaleOf, name: string, values?: MessageValues): InlineQueryResult
  /** A command's options, for a rule that is made another way: `help(layout.command("help"))`. */
  command(name: string): LayoutCommand
  /** The rule for a button of either kind, as a module for `bot.use`. `data` gives the types of the fields that it reads. */
  readonly onButton: OnButton
  /** The rule for a command, as a module for `bot.use`. */
  readonly onCommand: OnCommand
  /**
   * Reads the file again, or `content` in its place. The new layout's rules also know the buttons that this one has sent.
   * A broken file throws, and this layout stays as it is.
   */
  reload(content?: string | Uint8Array): Layout<Config>
}
