import { allRows, type Checks, same, write } from "./trial.ts"

/** How a store keeps a second process out. */
export const claimChecks: Checks = {
  "gives the claim to one connection, until that one closes": async ({ open, start }) => {
    const [holder, rival, visitor] = [await start(), await open(), await open()]
    same("A second connection's claim", await rival.claim(), false)
    same("The holder's repeated claim", await holder.claim(), true)
    await visitor.claim()
    await visitor.close()
    same("A second connection's claim, after a third has closed,", await rival.claim(), false)
    await holder.close()
    same("A second connection's claim, after the holder has closed,", await rival.claim(), true)
  },

  "shows the next holder all that the last one wrote": async ({ open, start }) => {
    const [holder, heir] = [await start(), await open()]
    await heir.get("format")
    await allRows(heir)
    const rows = [
      ["format", "1"],
      ["s:a", "2"],
      ["t:a", "3"]
    ] as const
    await write(holder, rows)
    await holder.close()
    await heir.claim()
    same('The value of "format"', await heir.get("format"), "1")
    same("The rows", await allRows(heir), rows)
  },

  "is set up by several connections at once, of which one gets the claim": async ({ open }) => {
    const connections = await Promise.all(Array.from({ length: 5 }, () => open()))
    const claims = await Promise.all(connections.map(async (connection) => connection.claim()))
    same("The number of claims granted", claims.filter(Boolean).length, 1)
  }
}
