import type { MethodFamily } from "../method.ts"

export const accountMethods: MethodFamily = {
  get_me: ({ bot }) => bot.me
}
