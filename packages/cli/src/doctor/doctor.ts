import { EXIT } from "../failure.ts"
import { printTable } from "../operate/lines.ts"
import { printJson } from "../output.ts"
import type { SharedOptions } from "../settings/options.ts"
import { readGiven, variable } from "../settings/read.ts"
import { checkStore } from "./store.ts"
import { checkTelegram } from "./telegram.ts"
import { checkEffect, checkNode } from "./versions.ts"

export const doctor = async (options: SharedOptions & { polling?: boolean; json?: boolean }): Promise<void> => {
  const given = readGiven(options)
  const intent = { polls: options.polling === true, webhook_url: variable("WEBHOOK_URL") }
  const [telegram, store] = await Promise.all([checkTelegram(given, intent), checkStore(given)])
  const findings = [...telegram, store, checkNode(process.versions.node), checkEffect(process.cwd())]
  const ok = findings.every(({ status }) => status !== "failed")
  if (!ok) process.exitCode = EXIT.failed
  if (options.json) return printJson({ ok, findings })
  printTable(
    findings.flatMap(({ status, check, detail, fix }) => [
      [status, check, detail],
      ...(fix === undefined ? [] : [["", "", `Fix: ${fix}`]])
    ])
  )
}
