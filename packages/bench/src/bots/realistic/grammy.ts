import { Bot } from "grammy"
import { addShop, type ShopContext } from "../grammy-shop.ts"
import { base_url, bot_token } from "../harness.ts"

const bot = new Bot<ShopContext>(bot_token, { client: { apiRoot: base_url } })
addShop(bot)
await bot.start()
