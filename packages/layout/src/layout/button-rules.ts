import type { CallbackQuery, Message } from "@telefect/api"
import { type DataReader, defineButton, defineReplyButton, helpersFor, type Module, type Rule } from "@telefect/bot"
import { Check, ConfigError } from "@telefect/client"
import * as Predicate from "effect/Predicate"
import { type Callback, tapReader, type Texts } from "./button-data.ts"
import type { DeclaredButton } from "./buttons.ts"
import type { Declarations } from "./declarations.ts"
import { isWild, type Labels, ownerOf, readLabels } from "./labels.ts"
import { hintFor } from "./near-miss.ts"

/** How the buttons of one version of a layout are recognised. */
export interface Signals {
  /** By the action of their buttons: none, or `web_app`. */
  readonly texts: Labels
  readonly apps: Labels
  readonly callbacks: ReadonlyArray<Callback>
  /** Equal for versions whose buttons send the same. */
  readonly signature: string
}

export const signalsOf = ({ buttons, keyboards }: Declarations): Signals => {
  const in_reply = new Set([...keyboards.values()].flatMap(({ kind, buttons }) => (kind === "reply" ? buttons : [])))
  const texts = readLabels([...buttons].filter(([, { action }]) => action === undefined))
  const apps = readLabels([...buttons].filter(([, button]) => button.action === "web_app" && in_reply.has(button)))
  const all = new Set([...buttons.values(), ...[...keyboards.values()].flatMap(({ buttons }) => buttons)])
  const callbacks = [...all].flatMap(({ callback }) => callback ?? [])
  for (const { name, entry } of callbacks) {
    const other = buttons.get(name)
    if (other === undefined || other.callback?.name === name) continue
    entry.fail(`has the callback "${name}", but ${other.entry.path} is another button of that name. Rename one.`)
  }
  const shapes = callbacks.map(({ name, fields }) => [name, ...fields.keys()])
  const signature = JSON.stringify([[...texts.exact], texts.patterns, [...apps.exact], apps.patterns, shapes])
  return { texts, apps, callbacks, signature }
}

type Options = Readonly<Record<string, unknown>>

// `once` and the other options come with the framework's own rule for a button. Only its matcher is replaced.
const inlineRule = (name: string, reader: DataReader<object>, options: Options, handle: never): Module => {
  const rule = defineButton(name, { ...options, text: name }, handle).handlers.on_callback_query as Rule<CallbackQuery>
  return {
    handlers: {
      on_callback_query: { ...rule, name: `onButton("${name}")`, match: helpersFor("callback_query").data(reader) }
    }
  }
}

/** The id of a reply button's rule keeps its `once` apart from the others', and takes fewer characters than a name. */
const idOf = (name: string): string =>
  /^[\w.-]{1,32}$/.test(name)
    ? name
    : `-${[...name].reduce((hash, letter) => (Math.imul(hash, 31) + letter.codePointAt(0)!) >>> 0, 0)}`

const replyRule = (
  name: string,
  button: DeclaredButton,
  history: ReadonlyArray<Signals>,
  options: Options,
  handle: never
): Module => {
  const sample = button.build({ to: undefined, values: {}, is_trial: true })
  const rule = defineReplyButton(idOf(name), { ...sample, ...options }, handle).handlers.on_message as Rule<Message>
  const is_app = button.action === "web_app"
  const is_labelled = is_app || button.action === undefined
  if (is_labelled && isWild(button))
    button.label.entry.fail("has no words beside its slots, so its rule would take any message. Add some.")
  const labels = history.map(({ texts, apps }) => (is_app ? apps : texts))
  const byLabel: Rule<Message>["match"] = ({ update }) => {
    const sent = is_app ? update.web_app_data?.button_text : update.text
    return sent !== undefined && update.forward_origin == null && ownerOf(labels, sent) === name
  }
  return {
    handlers: { on_message: { ...rule, name: `onButton("${name}")`, match: is_labelled ? byLabel : rule.match } }
  }
}

/** The module for `onButton`. `history` begins with this version of the layout. */
export const buttonRule = (
  { buttons, keyboards, file }: Declarations,
  history: ReadonlyArray<Signals>,
  [name, given, handle]: readonly [string, unknown, never]
): Module => {
  const call = `onButton(${JSON.stringify(name)})`
  if (!Predicate.isObject(given)) throw Check.refuse(`The options of ${call}`, "an object", given)
  Check.refuseOtherKeys(given, ["data", "once", "urgent", "use"], `${call}.`)
  Check.when("a function", Predicate.isFunction)(handle, `The handler of ${call}`)
  const { data, ...options } = given
  const [now = [], ...earlier] = history.map(({ callbacks }) => callbacks.filter((callback) => callback.name === name))
  if (now.length > 0) {
    const were: Array<DataReader<Texts>> = earlier.flat().map(({ reader }) => reader)
    return inlineRule(name, tapReader(now, were, data, `${call}.data`), options, handle)
  }
  const refuse = (reason: string) => new ConfigError({ key: call, message: `${call}: ${reason}` })
  const button = buttons.get(name)
  if (button === undefined) {
    const known = new Set([...buttons.keys(), ...history[0]!.callbacks.map(({ name }) => name)])
    throw refuse(`${file} has no such button. ${hintFor(`${name}`, [...known], "buttons")}`)
  }
  if (button.callback)
    throw refuse(`this button shares the callback "${button.callback.name}". Attach the rule to that name.`)
  const is_heard =
    button.home === "reply" ||
    [...keyboards.values()].some(({ kind, buttons }) => kind === "reply" && buttons.includes(button))
  if (!is_heard)
    throw refuse(`a tap on an inline ${button.action} button sends no callback, so this rule would never run.`)
  if (data !== undefined) throw refuse("this is a reply button, which carries no data. Remove data from its rule.")
  return replyRule(name, button, history, options, handle)
}
