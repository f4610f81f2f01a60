import assert from "node:assert/strict"
import { readFile } from "node:fs/promises"
import { join } from "node:path"
import { withTelegram } from "./answer.ts"
import { freePort, ROOT, run } from "./command.ts"
import type { Runtime } from "./runtimes.ts"
import { newPlace } from "./stores.ts"

/** Each peer at the lower end of its range, as npm's specifiers. */
export const lowestPeers = async (): Promise<Array<string>> => {
  const manifest = JSON.parse(await readFile(join(ROOT, "package.json"), "utf8"))
  return Object.entries<string>(manifest.peerDependencies).map(([name, range]) => {
    const version = /^(?:\^|~|>=)(\d+\.\d+\.\d+)$/.exec(range)?.[1]
    assert.ok(version, `The lowest version of ${name}@${range} is not plain to see.`)
    return `${name}@${version}`
  })
}

export const drawsAPng = async (cwd: string, { command }: Runtime): Promise<void> => {
  await run([...command, "node_modules/telefect/dist/cli.js", "graph", "drawn.js", "--out", "bot.png"], { cwd })
  assert.equal((await readFile(join(cwd, "bot.png"))).toString("latin1", 1, 4), "PNG")
}

/** These two rest on modules of Effect that may change in a minor version. */
export const runsAsACluster = (cwd: string, { command }: Runtime): Promise<void> =>
  withTelegram(async (telegram, bot) => {
    const ann = telegram.user()
    await ann.send("hello")
    const place = newPlace("postgresStore", cwd)
    const env = { ...bot, PLACE: JSON.stringify(place), ADDRESS: `127.0.0.1:${await freePort()}` }
    await run([...command, "cluster-bot.js"], { cwd, env, timeout: 60_000 }).finally(place.remove)
    assert.equal((await ann.nextMessage()).text, "HELLO")
  })
