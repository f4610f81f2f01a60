import { Check } from "@telefect/client"
import * as Predicate from "effect/Predicate"
import { checkWording, textOf } from "../wording.ts"
import { packed } from "./arguments.ts"
import { type Offer, offer } from "./buttons.ts"
import { goBack, goOn, move, moveTo } from "./moves.ts"
import type { MenuPage, PageArguments } from "./options.ts"
import { aFunction, type Plan } from "./plan.ts"

/** What a page's function is given. */
export const pageHandle = (plan: Plan, name: string): MenuPage<unknown, PageArguments> => {
  const at = `menu("${plan.name}").${name}`
  const aLabel = (label: unknown) => checkWording(label, `A label in ${at}`) as Offer["label"]
  const anId = (id: unknown): string => {
    if (Predicate.isString(id) || Predicate.isNumber(id) || Array.isArray(id)) return packed([id], `An id in ${at}`)
    throw Check.refuse(`An id in ${at}`, "a string, a number or a list of those", id)
  }
  const target = (page: string, args: ReadonlyArray<unknown>) => {
    if (plan.graph.get(name)!.includes(page))
      return { page, args: packed(args, `The arguments for "${page}" in ${at}`) }
    throw new Error(`${at} cannot open the page ${Check.show(page)}. List that under "${name}" in the graph.`)
  }
  return {
    link: (label, page, ...args) => {
      const to = target(page, args)
      return offer(`link ${page} ${to.args}`, aLabel(label), { kind: "link", ...to })
    },
    action: (id, label, handle, { once = false, ...looks } = {}) => {
      const purpose = {
        kind: "action",
        handle: aFunction(handle, `The handler of an action in ${at}`),
        once: Check.boolean(once, `The option once in ${at}`)
      } as const
      // A misspelt `once` would let the button act twice.
      Check.refuseOtherKeys(looks, ["once", "style", "icon_custom_emoji_id"], `${at}: `)
      return offer(`action ${anId(id)}`, aLabel(label), purpose, looks)
    },
    toggle: (id, label, is_on, set, looks) => {
      Check.boolean(is_on, `The state of a toggle in ${at}`)
      const call = aFunction(set, `The handler of a toggle in ${at}`)
      const handle = (input: unknown) => call({ ...(input as object), on: !is_on })
      // With the state in the key, a tap on a mark that is out of date does not undo what the user wanted.
      return offer(`toggle ${anId(id)} ${is_on}`, aLabel(label), { kind: "action", handle, once: false, is_on }, looks)
    },
    url: (label, url, looks) => offer("url", aLabel(label), { kind: "url", url }, looks),
    goTo: (page, ...args) => {
      const to = target(page, args)
      return move(plan, "goTo", ({ visit }) => {
        const { trail } = visit.opened
        const here = trail.at(-1)!
        if (here.page !== page) return goOn(visit, { ...to, leaf: 0 })
        return moveTo(visit, [...trail.slice(0, -1), { ...here, ...to, leaf: 0 }])
      })
    },
    back: () => move(plan, "back", ({ visit }) => goBack(visit)),
    close: (text) =>
      move(plan, "close", async (action) => {
        const { ctx } = action.visit
        action.is_closed = true
        return text === undefined ? ctx.editKeyboard(undefined) : ctx.editText(await textOf(text, { ctx }))
      })
  }
}
