import { inLine } from "../output.ts"
import type { Finding, Report } from "./check.ts"

const TITLES: Readonly<Record<Finding["kind"], string>> = {
  crash: "Crash",
  refused_call: "Refused call",
  unanswered_tap: "Unanswered tap",
  dead_end: "Dead end",
  unguarded_command: "Unguarded command"
}

const WIDEST = 200
const MOST_LOG_LINES = 12

const short = (line: string): string =>
  line.length > WIDEST
    ? `${line.slice(0, WIDEST - 40).toWellFormed()}… (${line.length - WIDEST + 40} more characters)`
    : line

const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? "" : "s"}`

const section = (title: string, lines: ReadonlyArray<string>, indent: string = ""): Array<string> =>
  lines.length === 0 ? [] : ["", `${indent}${title}`, ...lines.map((line) => `${indent}  ${short(inLine(line))}`)]

const shown = (value: unknown): string => JSON.stringify(value) ?? "nothing"

const linesOf = ({ kind, message, is_repeatable, transcript, state, logs }: Finding, index: number): Array<string> => [
  `${index + 1}. ${TITLES[kind]}: ${short(inLine(message))}`,
  ...(is_repeatable ? [] : ["   It could not be made to happen again."]),
  ...section("Transcript", transcript, "   "),
  ...section(
    "Last change of state",
    state.flatMap(({ name, address, before, after }) => [
      `${name} (${address})`,
      `  from ${shown(before)}`,
      `  to   ${shown(after)}`
    ]),
    "   "
  ),
  ...section(
    "Log",
    logs.slice(-MOST_LOG_LINES).flatMap((entry) => entry.split("\n").slice(0, 4)),
    "   "
  ),
  ""
]

const verdictOf = ({ verdict, findings }: Report): string => {
  if (verdict === "silent") return "Nothing was checked: the bot never answered. Name its commands with --command."
  return verdict === "clean" ? "Clean: no faults found." : `Failed: ${count(findings.length, "fault")} found.`
}

/** A report for people to read. The verdict comes last, where the eye is. */
export const wordsOf = (report: Report): string => {
  const { findings, commands, buttons, conversations, actions, attacks, coverage, notes, seed } = report
  const made = attacks.filter((attack) => attack.made > 0).length
  return [
    ...findings.flatMap(linesOf),
    `Tried ${count(commands.length, "command")}, ${count(buttons.length, "button")} and ${made} kinds of attack, in ${count(conversations, "conversation")} of ${actions} actions in all (seed ${seed}).`,
    ...section(`Rules never reached, of ${coverage?.rules}:`, coverage?.unreached_rules ?? []),
    ...section(`Steps never reached, of ${coverage?.steps}:`, coverage?.unreached_steps ?? []),
    ...section("Notes:", notes),
    "",
    verdictOf(report)
  ].join("\n")
}
