import type { Outline } from "@telefect/dialog"
import type { Direction } from "@telefect/stage/diagram"
import { Console } from "node:console"
import { mkdirSync, writeFileSync } from "node:fs"
import { dirname, extname } from "node:path"
import { CommandError, EXIT } from "../failure.ts"
import { loadBot } from "../load/index.ts"
import { inLine, print, printJson, tell } from "../output.ts"
import { loadEnv } from "../settings/env.ts"
import { explain, faultsOf } from "./faults.ts"
import { toMermaid } from "./mermaid.ts"
import { outlinesOf, pick } from "./outlines.ts"
import { toPng } from "./png.ts"
import { toSvg } from "./svg.ts"

type Format = "mermaid" | "markdown" | "svg" | "png"

/** The options of `telefect graph`. */
export interface GraphOptions {
  readonly envFile?: string
  readonly out?: string
  readonly format?: Format
  readonly direction: Direction
  readonly only?: ReadonlyArray<string>
  readonly allowFaults?: boolean
  readonly json?: boolean
}

const ENDINGS: Readonly<Record<string, Format>> = { ".mmd": "mermaid", ".md": "markdown", ".svg": "svg", ".png": "png" }

const formatOf = ({ out, format }: GraphOptions): Format => {
  if (out === undefined) {
    if (format === "png") throw new CommandError("A PNG cannot be printed. Add --out flows.png.", EXIT.usage)
    return format ?? "mermaid"
  }
  const chosen = format ?? ENDINGS[extname(out).toLowerCase()]
  if (chosen !== undefined) return chosen
  const endings = Object.keys(ENDINGS).join(", ")
  throw new CommandError(
    `--out: "${inLine(out)}" does not end in one of ${endings}. Rename it, or add --format.`,
    EXIT.usage
  )
}

const textOf = (outlines: ReadonlyArray<Outline>, format: Format, direction: Direction): string => {
  if (format === "svg") return toSvg(outlines, direction).svg
  const mermaid = toMermaid(outlines, direction)
  return format === "markdown" ? `\`\`\`mermaid\n${mermaid}\n\`\`\`` : mermaid
}

const draw = async (
  outlines: ReadonlyArray<Outline>,
  format: Format,
  { out, direction }: GraphOptions
): Promise<void> => {
  if (out === undefined) return print(textOf(outlines, format, direction))
  const content =
    format === "png" ? await toPng(toSvg(outlines, direction)) : `${textOf(outlines, format, direction)}\n`
  try {
    mkdirSync(dirname(out), { recursive: true })
    writeFileSync(out, content)
  } catch (error) {
    throw new CommandError(inLine(`Cannot write ${out}: ${(error as Error).message}`))
  }
  tell(`Wrote ${inLine(out)}`)
}

/** Draws the dialogs of a bot file. */
export const graph = async (file: string, options: GraphOptions): Promise<void> => {
  const format = formatOf(options)
  loadEnv(options.envFile)
  // What the file logs as it loads must stay out of the diagram.
  globalThis.console = new Console(process.stderr)
  try {
    // It is never closed, so that a late `run()` is still caught.
    const { config, handlers } = await loadBot(file)
    const all = outlinesOf({ ...config, ...handlers })
    const outlines = options.only === undefined ? all : pick(all, options.only)
    const faults = faultsOf(outlines)
    if (options.json) printJson({ outlines, faults })
    else if (outlines.length > 0) await draw(outlines, format, options)
    else throw new CommandError(`${inLine(file)} has no flows, forms or menus to draw. A bot gets one with .use(…).`)
    for (const fault of faults) tell(inLine(explain(fault)))
    if (faults.length > 0 && !options.allowFaults) process.exitCode = EXIT.failed
  } finally {
    // The file may have left a timer or a server running. If not, the process ends before this.
    setTimeout(() => process.stdout.write("", () => process.exit()), 100).unref()
  }
}
