import { createBot, menu, session } from "telefect"
import { memoryStore, testBot } from "telefect/testing"

const Basket = session("basket", { initial: () => ({ paid: 0, count: 0, gift: false }), scope: "user" })

/** A catalogue whose data a test can change. */
export const teaShop = (options = {}) => {
  const teas = ["Assam", "Sencha", "Oolong"].map((name, index) => ({ id: index + 1, name, price: 2 }))
  const staff = new Set(["Ann"])
  const done = []
  const shop = menu(
    "shop",
    {
      graph: { home: ["tea", "office"], tea: [], office: [] },
      data: { home: (list = 5) => ({ list }), tea: async (id) => teas.find((tea) => tea.id === id) },
      ...options
    },
    {
      home: (page) => ({
        text: ({ data }) => `List ${data.list}`,
        list: () => teas.map(({ id, name }) => page.link(name, "tea", id)),
        page_size: 2,
        buttons: ({ ctx }) => [staff.has(ctx.sender?.name) && page.link("Office", "office")]
      }),
      tea: (page) => ({
        text: async ({ data, ctx }) => `${data.name} × ${(await ctx.session(Basket)).count}`,
        buttons: async ({ data, ctx }) => {
          const basket = await ctx.session(Basket)
          const pay = () => `Payment ${++basket.paid}: ${data.name} for ${data.price}`
          return [
            page.action("more", "+", () => void basket.count++),
            page.toggle("gift", "Gift", basket.gift, ({ on }) => void (basket.gift = on)),
            page.action(["pay", data.price], `Pay ${data.price}`, pay, { once: true })
          ]
        }
      }),
      office: (page) => ({ text: "Office", buttons: [page.action("wipe", "Wipe", () => void done.push("wipe"))] })
    }
  )
  return { shop, teas, staff, done }
}

/** A bot that opens the first menu on /go, with a number if one follows. */
export const menuBot = (first, ...others) =>
  createBot()
    .onMessage(({ command }) => [
      command("/go", ({ ctx }) => ctx.enter(first, ctx.args === "" ? undefined : Number(ctx.args))),
      command("/rules", ({ ctx }) => ctx.reply("The rules"))
    ])
    .use(first, ...others)

/** A message as its text and labels. */
export const looks = ({ text, reply_markup }) => [
  text,
  ...(reply_markup?.inline_keyboard.flat() ?? []).map((button) => button.text)
]

/** The callback data behind a label. */
export const dataOn = (message, label) =>
  message.reply_markup.inline_keyboard.flat().find(({ text }) => text === label).callback_data

export const startMenus = async (bot, store = memoryStore()) => {
  const chat = await testBot(bot, { store, poll: { on_error: "continue" } })
  const [ann, bob] = [chat.user({ first_name: "Ann" }), chat.user({ first_name: "Bob" })]
  const club = chat.group({ members: [ann, bob], admins: [chat.telegram.bot] })
  const open = async (user, text = "/go", options = undefined) => {
    await user.send(text, options)
    await chat.idle()
    return user.messages(options).at(-1)
  }
  /** Taps, and gives the toast. */
  const tap = async (user, label, options = undefined) => {
    const tapped = await user.tap(label, options)
    await chat.idle()
    return tapped.answer?.text
  }
  /** Sends any data, and gives the toast. */
  const forge = async (user, message, data) => {
    const tapped = await user.sendCallbackData(message, data)
    await chat.idle()
    return tapped.answer?.text
  }
  const seen = (user, options = undefined) => user.messages(options).map(looks)
  const rows = async () => {
    const connection = await store.open(Number.parseInt(chat.telegram.bot.token))
    return (await connection.scan({ from: "", to: "~", limit: 1000 })).filter(([key]) =>
      key.startsWith("s:telefect.menu")
    )
  }
  return { chat, ann, bob, club, open, tap, forge, seen, rows }
}
