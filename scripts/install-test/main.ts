// Installs the package as its users do, outside the checkout, and uses it there. A word picks the parts to run.
import { mkdtemp, rm } from "node:fs/promises"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { answersAndUploads, asksForNewerNode, knowsARefusedConnection, remembers } from "./answer.ts"
import { compiles } from "./compile.ts"
import { loadsEveryEntryPoint } from "./entry-points.ts"
import { fromNothingToABot } from "./first-project.ts"
import { drawsAPng, lowestPeers, runsAsACluster } from "./lowest-peers.ts"
import { gitUrl, install, lint, pack, typesResolve } from "./package.ts"
import { findNodes, otherRuntimes, type Runtime } from "./runtimes.ts"
import { step, together } from "./step.ts"
import { STORES } from "./stores.ts"
import { installTools, VERSIONS } from "./tools.ts"
import { bundleWorker, servesAWebhook } from "./worker.ts"

const folder = await mkdtemp(join(tmpdir(), "telefect-install-"))
const [plain, lowest] = [join(folder, "plain"), join(folder, "lowest")]
const nodes = await findNodes()

const once = <A>(make: () => Promise<A>): (() => Promise<A>) => {
  let made: Promise<A> | undefined
  return () => (made ??= make())
}
const tarball = once(() => step("npm pack", () => pack(join(folder, "packed"))))
const tools = once(() => step("the other runtimes install", () => installTools(join(folder, "tools"))))
const installed = once(() => tarball().then((file) => step("the tarball installs", () => install(plain, file))))

const onRuntime = (runtime: Runtime): Array<Promise<void>> => [
  step(`${runtime.name}: every entry point loads, by import and require`, () => loadsEveryEntryPoint(lowest, runtime)),
  step(`${runtime.name}: a bot answers and uploads`, () => answersAndUploads(lowest, runtime, "bot.js")),
  step(`${runtime.name}: so it does through require`, () => answersAndUploads(lowest, runtime, "bot.cjs")),
  step(`${runtime.name}: a refused connection is known as one`, () => knowsARefusedConnection(lowest, runtime)),
  ...STORES.map((store) =>
    store === "sqliteStore" && !runtime.has_sqlite
      ? step(`${runtime.name}: sqliteStore asks for a newer one`, () => asksForNewerNode(lowest, runtime))
      : step(`${runtime.name}: ${store} remembers`, () => remembers(lowest, runtime, store))
  )
]

const PARTS: Record<string, () => Promise<void>> = {
  package: async () => {
    await installed()
    await together([
      step("a strict TypeScript consumer compiles", () => compiles(plain)),
      step("every entry point loads without the optional peers", () => loadsEveryEntryPoint(plain, nodes[0])),
      tarball().then((file) => step("publint", () => lint(file))),
      Promise.all([tarball(), tools()]).then((both) => step("types resolve", () => typesResolve(...both)))
    ])
  },
  git: async () => {
    const project = join(folder, "git")
    await step("git: it installs", async () => install(project, await gitUrl()))
    await step("git: a strict TypeScript consumer compiles", () => compiles(project))
    await step("git: every entry point loads", () => loadsEveryEntryPoint(project, nodes[0]))
    await step("git: a bot answers and uploads", () => answersAndUploads(project, nodes[0], "bot.js"))
  },
  runtimes: async () => {
    const [file, peers] = [await tarball(), await lowestPeers()]
    await step(`it installs with ${peers.join(" ")}`, () => install(lowest, file, ...peers))
    await together([
      ...nodes.flatMap(onRuntime),
      step("the lowest sharp draws a PNG", () => drawsAPng(lowest, nodes[1])),
      step("the lowest peers run a cluster, with telemetry", () => runsAsACluster(lowest, nodes[1])),
      tools().then((found) => together(otherRuntimes(found).flatMap(onRuntime)))
    ])
  },
  workerd: async () => {
    const [found] = await Promise.all([tools(), installed()])
    await step("a Worker bundles", () => bundleWorker(plain, found))
    // Node's modules are there at the later date only.
    const cases = ["2025-04-01", "2026-12-01"].flatMap((date) =>
      ["direct", "bare", "stored"].map((path) => ({ date, path }))
    )
    await together(
      cases.map(({ date, path }) =>
        step(`workerd ${VERSIONS.workerd} as of ${date}: ${path} webhook`, () =>
          servesAWebhook(plain, found, date, path)
        )
      )
    )
  },
  create: () => installed().then(() => fromNothingToABot(plain, folder))
}

try {
  const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS)
  const unknown = names.find((name) => !Object.hasOwn(PARTS, name))
  if (unknown !== undefined)
    throw new Error(`There is no part "${unknown}". Pick from: ${Object.keys(PARTS).join(", ")}.`)
  await together(names.map((name) => PARTS[name]!()))
} finally {
  await rm(folder, { recursive: true, force: true })
}
