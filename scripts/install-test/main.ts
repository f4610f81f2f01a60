// Installs the package as its users do, outside the checkout, and uses it there.
import { mkdtemp, rm } from "node:fs/promises"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { answersAMessage, asksForNewerNode, remembers } from "./answer.ts"
import { compiles } from "./compile.ts"
import { loadsEveryEntryPoint } from "./entry-points.ts"
import { fromNothingToABot } from "./first-project.ts"
import { gitUrl, install, lint, pack } from "./package.ts"
import { findRuntimes } from "./runtimes.ts"
import { step } from "./step.ts"

const folder = await mkdtemp(join(tmpdir(), "telefect-install-"))
try {
  const runtimes = await findRuntimes()
  const tarball = await step("npm pack", () => pack(folder))
  await step("publint", () => lint(tarball))
  for (const [source, specifier] of Object.entries({ tarball, git: await gitUrl() })) {
    const project = join(folder, source)
    await step(`${source}: npm install`, () => install(specifier, project))
    await step(`${source}: a strict TypeScript consumer compiles`, () => compiles(project))
    for (const runtime of runtimes) {
      await step(`${source}: every entry point loads on ${runtime.name}`, () => loadsEveryEntryPoint(project, runtime))
      await step(`${source}: a bot answers on ${runtime.name}`, () => answersAMessage(project, runtime))
      await step(`${source}: a bot on fileStore remembers on ${runtime.name}`, () =>
        remembers(project, runtime, "fileStore")
      )
      await (runtime.has_sqlite
        ? step(`${source}: a bot on sqliteStore remembers on ${runtime.name}`, () =>
            remembers(project, runtime, "sqliteStore")
          )
        : step(`${source}: sqliteStore says that ${runtime.name} is too old`, () => asksForNewerNode(project, runtime)))
    }
  }
  await fromNothingToABot(join(folder, "tarball"), folder)
} finally {
  await rm(folder, { recursive: true, force: true })
}
