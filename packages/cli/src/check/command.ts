import { mkdtempSync, rmSync } from "node:fs"
import { constants, tmpdir } from "node:os"
import { join } from "node:path"
import { testTelegram } from "@telefect/testing"
import { CommandError, EXIT } from "../failure.ts"
import { loadBot } from "../load/index.ts"
import { print, printJson, tell } from "../output.ts"
import { readGiven } from "../settings/read.ts"
import { check, type Report } from "./check.ts"
import { fileSubject } from "./file-subject.ts"
import { wordsOf } from "./report.ts"
import { servedSubject } from "./served-subject.ts"
import type { Subject } from "./subject.ts"
import { environmentFor } from "./variables.ts"

/** The command's options. */
export interface CheckFlags {
  readonly exec?: string | undefined
  readonly port?: number | undefined
  readonly command?: ReadonlyArray<string> | undefined
  readonly budget?: number | undefined
  readonly seed: number
  /** In seconds, as is `quietTime`. */
  readonly timeout: number
  readonly quietTime: number
  readonly json?: boolean | undefined
  readonly envFile?: string | undefined
}

const PROGRESS_EVERY = 3000

const subjectFor = (file: string | undefined, flags: CheckFlags): Promise<Subject> => {
  const { exec, port, seed, envFile } = flags
  const [timeout, quiet] = [Math.ceil(flags.timeout * 1000), Math.ceil(flags.quietTime * 1000)]
  const { base_url } = readGiven({ envFile })
  if (file !== undefined) {
    const folder = mkdtempSync(join(tmpdir(), "telefect-check-"))
    process.on("exit", () => rmSync(folder, { recursive: true, force: true }))
    Object.assign(
      process.env,
      environmentFor(process.env, { ...testTelegram({ seed }).connection, store_url: `files:${folder}` })
    )
    return fileSubject(() => loadBot(file), { seed, timeout, base_url })
  }
  // The token is the emulator's own, and opens nothing else. It has to be shown, so it goes around `tell`.
  const invite = (address: { readonly base_url: string; readonly bot_token: string }): void =>
    void process.stderr.write(
      `Waiting for a bot. Start it with:\n  BOT_API_URL=${address.base_url}\n  BOT_TOKEN=${address.bot_token}\n`
    )
  return servedSubject({
    seed,
    exec,
    port,
    timeout,
    quiet,
    configured_url: base_url,
    onListening: exec === undefined ? invite : undefined
  })
}

const checkWith = async (subject: Subject, { seed, budget, command }: CheckFlags): Promise<Report> => {
  let told = performance.now()
  const onProgress = (phase: string, actions: number): void => {
    if (performance.now() - told < PROGRESS_EVERY) return
    told = performance.now()
    tell(`${phase}: ${actions} actions so far`)
  }
  try {
    return await check(subject, {
      seed,
      budget: budget ?? (subject.is_transparent ? 2000 : 600),
      commands: command,
      onProgress
    })
  } finally {
    await subject.close()
  }
}

/** Runs `telefect check`. */
export const runCheck = async (file: string | undefined, flags: CheckFlags): Promise<void> => {
  if ((file === undefined) === (flags.exec === undefined && flags.port === undefined)) {
    throw new CommandError(
      "Say which bot to check, in one way: a bot file, --exec <command>, or --port <port> to wait for one.",
      EXIT.usage
    )
  }
  const exit = process.exit.bind(process)
  // Through `exit`, which also ends a bot that we started.
  for (const signal of ["SIGINT", "SIGTERM"] as const) process.once(signal, () => exit(128 + constants.signals[signal]))
  try {
    const report = await checkWith(await subjectFor(file, flags), flags)
    if (flags.json) printJson(report)
    else print(wordsOf(report))
    process.exitCode = report.verdict === "clean" ? EXIT.ok : EXIT.failed
  } finally {
    // A bot file may have left timers and connections open, and nothing of it may run on unsealed.
    setImmediate(() => process.stderr.write("", () => process.stdout.write("", () => exit())))
  }
}
