import type { Message } from "@telefect/api"
import { type Handle, type Has, type Helper, helper, type HelperRule, type Matcher } from "../match/matcher.ts"
import type { Exact, Prefix, WithMatch, WithRest } from "../match/pattern.ts"
import type { Eventually, Reply, ServicesOf } from "../model/rule.ts"
import type { ArgumentValues, CommandArguments } from "./arguments.ts"
import { commandMatcher, type WithCommand } from "./command.ts"
import { deepLink, type WithPayload } from "./deep-link.ts"
import { help, type HelpOptions, type WithHelp } from "./help.ts"
import type { DeepLinkOptions } from "./links.ts"
import { type CommandOptions, readCommand } from "./options.ts"
import { readyMade, type ReadyMadeHelper } from "./ready-made.ts"
import { unknownCommand, type UnknownCommandOptions, type WithSuggestion } from "./unknown.ts"

type WithText = Has<Message, "text">
type Known<Captions> = true extends Captions ? unknown : WithText
type Values<Name, Args> = WithCommand<ArgumentValues<Args>> & (Name extends RegExp ? WithMatch : unknown)

/** The `command` helper: a rule if it is given a handler, and otherwise a matcher. */
export interface CommandHelper {
  <Name extends Exact | RegExp, Result extends Eventually<Reply, unknown>>(
    name: Name,
    handle: Handle<Message, WithText, Values<Name, undefined>, Result>
  ): HelperRule<Message, ServicesOf<Result>>
  <
    Name extends Exact | RegExp,
    const Args extends CommandArguments | undefined = undefined,
    Captions extends boolean = false
  >(
    name: Name,
    options?: CommandOptions<Args, Captions>
  ): Matcher<Message, Known<Captions>, Values<Name, Args>>
  <
    Name extends Exact | RegExp,
    Result extends Eventually<Reply, unknown>,
    const Args extends CommandArguments | undefined = undefined,
    Captions extends boolean = false
  >(
    name: Name,
    options: CommandOptions<Args, Captions>,
    handle: Handle<Message, Known<Captions>, Values<Name, Args>, Result>
  ): HelperRule<Message, ServicesOf<Result>>
  // The first again: the compiler reports only the last overload, and a wrong handler is the likeliest slip.
  <Name extends Exact | RegExp, Result extends Eventually<Reply, unknown>>(
    name: Name,
    handle: Handle<Message, WithText, Values<Name, undefined>, Result>
  ): HelperRule<Message, ServicesOf<Result>>
}

type WithOptions<Pattern> = [pattern: Pattern] | [pattern: Pattern, options: DeepLinkOptions]

type DeepLinkHelper = Helper<Message, WithText, WithPayload, [] | WithOptions<Exact>> &
  Helper<Message, WithText, WithPayload & WithMatch, WithOptions<RegExp>> &
  Helper<Message, WithText, WithPayload & WithRest, WithOptions<Prefix>> &
  Helper<Message, WithText, WithPayload, [options: DeepLinkOptions]>

/** The helpers for commands. */
export interface CommandHelpers {
  /**
   * Matches a command in any letter case, with or without this bot's `@name`: one name, several, or a RegExp of the whole
   * name without its slash. The rest of the text is the handler's `args`.
   *
   * ```ts
   * command("/order", { description: "Order tea", args: { cups: Number } }, ({ args, ctx }) => ctx.reply(`${args.cups} cups`))
   * ```
   */
  readonly command: CommandHelper
  /**
   * Matches `/start` with a link's payload: any, or one that is equal to a string, starts with `{ prefix }`, or holds a
   * RegExp. It goes above `command("/start")`.
   */
  readonly deepLink: DeepLinkHelper
  /** The rule for `/help`: it lists the described commands that are for this user in this chat, in their language. */
  readonly help: ReadyMadeHelper<WithText, WithHelp, HelpOptions>
  /**
   * The rule for a command that the sender does not have: it suggests the nearest. Outside private chats it matches only a
   * command with this bot's `@name`.
   */
  readonly unknownCommand: ReadyMadeHelper<WithText, WithSuggestion, UnknownCommandOptions>
}

export const commandHelpers: Record<keyof CommandHelpers, unknown> = {
  command: /* @__PURE__ */ helper("command", 2, (name, options) => commandMatcher(readCommand(name, options))),
  deepLink: /* @__PURE__ */ helper("deepLink", 2, deepLink),
  help: /* @__PURE__ */ readyMade("help", help),
  unknownCommand: /* @__PURE__ */ readyMade("unknownCommand", unknownCommand)
}
