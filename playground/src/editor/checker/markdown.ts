import type { Documented, Parts } from "./typescript.ts"

/** The pieces as one text, with `{@link name}` shown as code. */
export function plain(parts: Parts = []): string {
  return parts.map(({ kind, text }) => (kind === "link" ? "" : kind === "linkName" ? `\`${text}\`` : text)).join("")
}

/** A doc comment as Markdown. */
export function markdown({ documentation, tags = [] }: Documented): string {
  const notes = tags.map(({ name, text }) => {
    const body = plain(text)
    if (name !== "example") return `*@${name}* ${body}`
    return body.includes("```") ? body : `\`\`\`ts\n${body}\n\`\`\``
  })
  return [plain(documentation), ...notes].filter((part) => part !== "").join("\n\n")
}
