import { createBot, event, flow } from "telefect"
import { translations, type TranslationsOptions } from "./index.ts"
import { memoryStore, testBot } from "telefect/testing"
import { describe, expect, it } from "vitest"

const locales = {
  en: { hi: "Hello", cart: "Cart", ask: "How much {item}?", buy: { description: "Buy", usage: "'<count>'" } },
  de: {
    hi: "Hallo",
    cart: "Korb ",
    ask: "Wie viel <b>{item}</b>?",
    buy: { name: "kaufen", description: "Kaufen" },
    telefect: { apology: "Das ging schief.", help: { header: "Befehle:" }, unknown_command: { unknown: "{command}?" } }
  },
  "pt-BR": { hi: "Olá", buy: { description: "Comprar" } }
}
const Ping = event("ping")

const start = async (options: Partial<TranslationsOptions> = {}) => {
  const i18n = translations({ default_locale: "en", locales, on_missing: "ignore", ...options })
  const order = flow(
    "order",
    { data: (item: string) => ({ item }), graph: { ask: [] } },
    { ask: () => ({ prompt: i18n.lazy("ask", ({ data }: { data: { item: string } }) => data) }) }
  )
  const bot = createBot()
    .use(i18n)
    .onEvent(Ping, ({ ctx }) => ctx.reply(i18n.t(ctx, "hi")))
    .onMessage(({ command, help, unknownCommand, urgent, when }) => [
      command("/hi", ({ ctx }) => ctx.reply(i18n.t(ctx, "hi"))),
      command("/locale", ({ ctx }) => ctx.reply(`${ctx.locale}`)),
      command("/lang", async ({ ctx }) => {
        await i18n.setLocale(ctx, ctx.args || undefined)
        return ctx.reply(i18n.t(ctx, "hi"))
      }),
      command("/buy", i18n.command("buy"), ({ ctx }) => ctx.enter(order, "<i>tea")),
      command("/later", () => Ping.schedule(undefined, { after: "1 hour" })),
      command("/fail", ({ ctx }) => ctx.reply(i18n.t(ctx, "nothing"))),
      command("/slow", async ({ ctx }) => (await chat.sleep("20 seconds"), ctx.reply("Done"))),
      urgent(command("/status", ({ ctx }) => ctx.reply("Working"))),
      when(i18n.hears("cart"), ({ ctx }) => ctx.reply("Your cart")),
      help({ description: false }),
      unknownCommand()
    ])
    .use(order)
  const chat = await testBot(bot, { store: memoryStore() })
  const ask = async (user: ReturnType<typeof chat.user>, text: string) => {
    await user.send(text)
    return (await user.nextMessage()).text
  }
  return { chat, ask, jan: chat.user({ language_code: "de" }) }
}

describe("a translated bot", () => {
  it("answers each user in their language, or in the default one", async () => {
    const { chat, ask } = await start()
    const answers = []
    for (const language_code of ["de-at", "pt", "fr"]) {
      const user = chat.user({ language_code })
      answers.push(await ask(user, "/hi"), await ask(user, "/locale"))
    }
    expect(answers).toEqual(["Hallo", "de-AT", "Olá", "pt", "Hello", "en"])
  })

  it("follows a choice at once, after a crash, and until it is taken back", async () => {
    const { chat, ask, jan } = await start()
    expect(await ask(jan, "/lang PT-br")).toBe("Olá")
    await chat.restart({ crash: true })
    expect(await ask(jan, "/hi")).toBe("Olá")
    expect(await ask(chat.user({ language_code: "de" }), "/hi")).toBe("Hallo")
    expect([await ask(jan, "/lang"), await ask(jan, "/hi")]).toEqual(["Hallo", "Hallo"])
  })

  it("refuses a choice that it has no messages for", async () => {
    const { chat, ask, jan } = await start()
    expect(await ask(jan, "/lang xx")).toBe("Das ging schief.")
    expect(chat.transcript()).toContain("setLocale takes one of en, de, pt-BR")
  })

  it("keeps one choice for a whole group on request", async () => {
    const { chat, ask, jan } = await start({ remember: "chat" })
    const ann = chat.user({ language_code: "en" })
    const group = chat.group({ members: [jan, ann], admins: [chat.telegram.bot] })
    await jan.send("/lang pt", { chat: group })
    await ann.send("/hi", { chat: group })
    await chat.idle()
    expect(jan.unread().map(({ text }) => text)).toEqual(["Olá", "Olá"])
    expect(await ask(jan, "/hi")).toBe("Hallo")
  })

  it("asks the resolver first, and goes on if it has no answer", async () => {
    let answer: string | undefined = "pt"
    const { ask, jan } = await start({ resolve: async () => answer })
    await ask(jan, "/lang en")
    expect(await ask(jan, "/hi")).toBe("Olá")
    for (answer of [undefined, "fr"]) expect(await ask(jan, "/hi")).toBe("Hello")
  })

  it("apologises in the user's language when the resolver fails", async () => {
    const { ask, jan } = await start({ resolve: () => Promise.reject(new Error("down")) })
    expect(await ask(jan, "/hi")).toBe("Das ging schief.")
  })

  it("answers an outside event in the user's language, after a restart", async () => {
    const { chat, ask, jan } = await start()
    await ask(jan, "/hi")
    await chat.restart()
    await chat.bot.emit(Ping, undefined, { to: jan.id })
    expect((await jan.nextMessage()).text).toBe("Hallo")
  })

  it("fires a timer in the language chosen since it was set", async () => {
    const { chat, ask, jan } = await start()
    await jan.send("/later")
    await ask(jan, "/lang pt")
    await chat.advance("1 hour")
    expect((await jan.nextMessage()).text).toBe("Olá")
  })

  it("stores nothing when told so", async () => {
    const { ask, jan } = await start({ remember: false })
    expect([await ask(jan, "/lang pt"), await ask(jan, "/hi")]).toEqual(["Olá", "Hallo"])
  })

  it("does not hold an urgent rule up behind a new user's slow turn", async () => {
    const { ask, jan } = await start()
    await jan.send("/slow")
    expect(await ask(jan, "/status")).toBe("Working")
    expect((await jan.nextMessage()).text).toBe("Done")
  })

  it("hears a reply button of any locale", async () => {
    const { ask, jan } = await start()
    expect([await ask(jan, "Korb"), await ask(jan, "Cart")]).toEqual(["Your cart", "Your cart"])
    await jan.send("Cartel")
    expect(jan.unread()).toEqual([])
  })

  it("translates a command, its help and the prompt of its flow", async () => {
    const { ask, jan } = await start()
    expect(await ask(jan, "/help")).toBe("Befehle:\n/kaufen <count> — Kaufen")
    expect(await ask(jan, "/xyzzy")).toBe("/xyzzy?")
    await jan.send("/kaufen")
    expect(await jan.nextMessage()).toMatchObject({
      text: "Wie viel <i>tea?",
      entities: [{ type: "bold", offset: 9, length: 6 }]
    })
  })

  it("leaves a built-in phrase in English, and not in another default language", async () => {
    const { chat, ask } = await start({ default_locale: "de" })
    const headers = []
    for (const language_code of ["en", "pt", "fr"]) headers.push(await ask(chat.user({ language_code }), "/help"))
    expect(headers).toEqual([
      "Commands:\n/buy <count> — Buy",
      "Commands:\n/buy — Comprar",
      "Befehle:\n/kaufen — Kaufen"
    ])
  })

  it("reports a key that no locale has, and apologises", async () => {
    const { chat, ask, jan } = await start()
    expect(await ask(jan, "/fail")).toBe("Das ging schief.")
    expect(chat.transcript()).toContain('There is no message "nothing" in de or en')
  })
})
