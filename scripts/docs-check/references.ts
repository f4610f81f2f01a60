// The compiler knows every setting and reason, so it is asked which of them the reference pages lack.
import type { Pages } from "./markdown.ts"
import type { Snippet } from "./snippets.ts"

const SETTINGS = `
import type { BotSettings, PollConfig } from "telefect"
type Under<Group extends string, Value> = \`\${Group}.\${keyof Value & string}\`
type Required =
  | Exclude<keyof BotSettings, "poll" | "retry">
  | Under<"poll", PollConfig>
  | Under<"retry", NonNullable<BotSettings["retry"]>>
  | Under<"webhook", NonNullable<BotSettings["webhook"]>>
  | Under<"source", Extract<BotSettings["source"], { updates: unknown }>>`

const ERRORS = `
import type { BotErrorReason, ErrorReport, TelegramErrorReason, VerificationErrorReason } from "telefect"
type Exported = keyof typeof import("telefect") | keyof typeof import("telefect/layout")
type Required =
  | (BotErrorReason | TelegramErrorReason | VerificationErrorReason)["_tag"]
  | ErrorReport["stage"]
  | Extract<Exported, \`\${Capitalize<string>}Error\`>`

/** Modules that compile only if each reference page names all that it should, in a table or a heading. */
export const referenceSnippets = (pages: Pages): Array<Snippet> =>
  Object.entries({ "docs/settings.md": SETTINGS, "docs/errors.md": ERRORS }).map(([path, required]) => {
    const named = (pages.get(path) ?? "")
      .split("\n")
      .filter((line) => /^(\||## )/.test(line))
      .flatMap((line) => Array.from(line.matchAll(/(?:^## |[|,] `"?)([\w.]+)/g), ([, name]) => `"${name}"`))
    const code = `${required}
      type Missing = Exclude<Required, ${["never", ...named].join(" | ")}>
      export const page: Record<Missing, "documented"> = {}`
    return { path, line: undefined, code }
  })
