import type { InlineKeyboardMarkup } from "@telefect/api"
import { helpersFor, type Module } from "@telefect/bot"
import { Check, ConfigError } from "@telefect/client"
import * as Predicate from "effect/Predicate"
import { parseYaml, pathOf, readYaml, type TreeNode } from "../files/index.ts"
import { buttonRule, type Signals, signalsOf } from "./button-rules.ts"
import { commandName } from "./commands.ts"
import { type ConfigOf, configReader, type ConfigShape } from "./config.ts"
import { readDeclarations } from "./declarations.ts"
import { hintFor } from "./near-miss.ts"
import type { Layout, LayoutOptions } from "./types.ts"

/** How many earlier versions of its buttons a layout remembers. */
const MAX_HISTORY = 100

const OPTION_KEYS = ["config", "locales", "resolve", "remember", "on_missing"]

interface Origin {
  readonly file: string
  readonly is_path: boolean
  readonly options: LayoutOptions<ConfigShape | undefined>
}

const aContent = Check.when<string | Uint8Array>(
  "a string or bytes",
  (value) => typeof value === "string" || value instanceof Uint8Array
)

/** Reads `(name, options?, handler)`. */
const ruleArguments = (name: string, rest: ReadonlyArray<unknown>): [string, unknown, never] =>
  rest.length > 1 ? [name, rest[0], rest[1] as never] : [name, {}, rest[0] as never]

const layoutOf = (tree: TreeNode, origin: Origin, earlier: ReadonlyArray<Signals>): Layout<never> => {
  const { file, is_path, options } = origin
  const { config: shape, ...locale_options } = options
  const declared = readDeclarations(tree, { ...locale_options, is_path }, shape && configReader(shape, "config"))
  const signals = signalsOf(declared)
  const history = [signals, ...earlier.filter(({ signature }) => signature !== signals.signature).slice(0, MAX_HISTORY)]

  const find = <A>(known: ReadonlyMap<string, A>, noun: string, name: string): A => {
    const found = known.get(name)
    if (found !== undefined) return found
    const hint =
      typeof name === "string" ? hintFor(name, [...known.keys()], `${noun}s`) : "The name comes after ctx or a locale."
    throw new ConfigError({ key: noun, message: `${file} has no ${noun} ${Check.show(name)}. ${hint}` })
  }
  const commandOf = (name: string) => find(declared.commands, "command", commandName(`${name}`))

  const onCommand = (...[name, given, handle]: [string, unknown, never]): Module => {
    const { names, options } = commandOf(name)
    if (!Predicate.isObject(given)) throw Check.refuse(`The options of onCommand("${name}")`, "an object", given)
    Check.refuseOtherKeys(given, ["args", "captions", "phrases"], `onCommand("${name}").`)
    return {
      handlers: {
        on_message: helpersFor("message").command(
          names.length > 1 ? names : names[0]!,
          { ...options, ...given },
          handle
        )
      }
    } as Module
  }

  return {
    config: declared.config as never,
    i18n: declared.locales.i18n,
    settings: (env = globalThis.process?.env ?? {}) => declared.settings(env),
    button: (to, name, values = {}) => find(declared.buttons, "button", name).build({ to, values }),
    keyboard: (to, name, values = {}) => find(declared.keyboards, "keyboard", name).build({ to, values }),
    inlineKeyboard: (to, name, values = {}) => {
      const { kind, build } = find(declared.keyboards, "keyboard", name)
      if (kind === "inline") return build({ to, values }) as InlineKeyboardMarkup
      throw new ConfigError({
        key: "keyboard",
        message: `"${name}" in ${file} is a reply keyboard. Get it with keyboard().`
      })
    },
    result: (to, name, values = {}) => find(declared.results, "result", name)({ to, values }),
    command: (name) => structuredClone(commandOf(name).options),
    onButton: (name: string, ...rest: Array<unknown>) => buttonRule(declared, history, ruleArguments(name, rest)),
    onCommand: (name: string, ...rest: Array<unknown>) => onCommand(...ruleArguments(name, rest)),
    reload: (content) => {
      const is_reread = is_path && content === undefined
      return layoutOf(
        is_reread ? readYaml(file) : parseYaml(aContent(content, "The new content given to reload()"), file),
        origin,
        history
      )
    }
  }
}

const checkOptions = (options: unknown, keys: ReadonlyArray<string>): void => {
  if (!Predicate.isObject(options)) throw Check.refuse("The options of a layout", "an object", options)
  Check.refuseOtherKeys(options, keys)
}

type Loaded<Shape> = Shape extends ConfigShape ? Layout<ConfigOf<Shape>> : Layout

/**
 * Reads and checks a layout file. A mistake in it throws a `FileError` that names the line.
 *
 * ```ts
 * const layout = loadLayout("bot.yaml", { config: { owners: ["chat_id"] } })
 * await createBot()
 *   .use(layout.onCommand("start", ({ ctx }) => ctx.reply("Hello", { reply_markup: layout.keyboard(ctx, "main") })))
 *   .run(layout.settings())
 * ```
 */
export const loadLayout = <const Shape extends ConfigShape | undefined = undefined>(
  path: string | URL,
  options: LayoutOptions<Shape> = {}
): Loaded<Shape> => {
  if (!(path instanceof URL) && (typeof path !== "string" || path.includes("\n"))) {
    throw Check.refuse(
      "The path given to loadLayout()",
      "a path or a file: URL (for a layout's text, use parseLayout)",
      path
    )
  }
  checkOptions(options, OPTION_KEYS)
  return layoutOf(readYaml(path), { file: pathOf(path), is_path: true, options }, []) as never
}

/** `loadLayout` for a layout's text or bytes. It touches no file system. `file` is what errors call it. */
export const parseLayout = <const Shape extends ConfigShape | undefined = undefined>(
  content: string | Uint8Array,
  options: LayoutOptions<Shape> & { readonly file?: string | undefined } = {}
): Loaded<Shape> => {
  checkOptions(options, [...OPTION_KEYS, "file"])
  const { file = "layout", ...rest } = options
  const tree = parseYaml(aContent(content, "The content given to parseLayout()"), file)
  return layoutOf(tree, { file, is_path: false, options: rest }, []) as never
}
