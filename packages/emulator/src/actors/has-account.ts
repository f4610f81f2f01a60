import type { Person } from "../world/world.ts"

export const checkHasAccount = ({ deactivated, user }: Person): void => {
  if (deactivated) throw new Error(`${user.first_name} has deleted their account. Make another user.`)
}
