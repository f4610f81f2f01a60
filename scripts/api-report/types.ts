import { createHash } from "node:crypto"
import { format } from "oxfmt"
import { type Declaration, DeclarationFile } from "./declarations.ts"

/** The pages of the report that concern types. */
export interface TypePages {
  readonly exports: string
  readonly types: string
  readonly generated: string
}

const block = (lines: ReadonlyArray<string>, language = ""): string => `\`\`\`${language}\n${lines.join("\n")}\n\`\`\``

/**
 * Describes entry points, each given with its built declaration file. What `isGenerated` picks by its exported name, and
 * every member of a namespace, is shown as a digest.
 */
export const reportTypes = async (
  entries: ReadonlyArray<readonly [entry: string, path: string]>,
  isGenerated: (entry: string, name: string) => boolean
): Promise<TypePages> => {
  // Names are given in an order that depends on the API alone, not on how the bundler has cut it into files.
  const names = new Map<Declaration, string>()
  const taken = new Set<string>()
  const nameOf = (declaration: Declaration, wanted = declaration.name): string => {
    let name = names.get(declaration)
    if (name !== undefined) return name
    name = wanted
    for (let count = 2; taken.has(name); count++) name = `${wanted}_${count}`
    taken.add(name)
    names.set(declaration, name)
    return name
  }

  const listed = entries.map(([entry, path]) => ({ entry, exports: DeclarationFile.open(path).exports() }))
  const generated = new Set<Declaration>()
  const digested = new Set<string>()
  const bare = new Set<string>()
  for (const { entry, exports } of listed) {
    for (const { name, target } of exports) {
      nameOf(target, name)
      const members = target.file.members(target)
      for (const member of members ?? []) {
        nameOf(member, `${name}.${member.name}`)
        generated.add(member)
      }
      if (members === undefined && isGenerated(entry, name)) {
        generated.add(target)
        digested.add(`${entry} ${name}`)
      } else if (members === undefined && !target.file.isDocumented(target)) bare.add(name)
    }
  }
  if (bare.size > 0) throw new Error(`These exports need a doc comment: ${[...bare].join(", ")}.`)
  const exported = new Set(names.keys())

  // The loop also reaches the declarations that are named as it goes.
  const texts = new Map<Declaration, string>()
  for (const declaration of names.keys()) {
    if (declaration.file.members(declaration) !== undefined) continue
    const pieces = declaration.file.pieces(declaration)
    const text = pieces.map((piece) => (typeof piece === "string" ? piece : nameOf(piece))).join("")
    texts.set(declaration, text.replace(/^\s*\n/gm, ""))
  }
  const sorted = [...texts.keys()].toSorted((a, b) => (nameOf(a) < nameOf(b) ? -1 : 1))

  const inFull = async (is_exported: boolean): Promise<string> => {
    const chosen = sorted.filter((each) => !generated.has(each) && exported.has(each) === is_exported)
    const source = chosen.map((each) => texts.get(each)).join("\n")
    const { code, errors } = await format("api.d.ts", source, { semi: false, printWidth: 120, trailingComma: "none" })
    if (errors.length > 0) throw new Error(`The API report is not valid TypeScript: ${errors[0]?.message}`)
    return block([code.replace(/^declare /gm, "").trimEnd()], "typescript")
  }
  const digest = (declaration: Declaration): string => {
    const text = texts.get(declaration)!.replace(/\s+/g, " ")
    return `${nameOf(declaration)} ${createHash("sha256").update(text).digest("hex").slice(0, 8)}`
  }

  return {
    exports: listed
      .map(({ entry, exports }) => {
        const lines = exports
          .filter(({ name }) => !digested.has(`${entry} ${name}`))
          .map(({ name, target, is_value }) => {
            const alias = nameOf(target) === name ? "" : ` = ${nameOf(target)}`
            return `${is_value ? "" : "type "}${name}${alias}`
          })
        const rest = exports.length - lines.length
        return `## ${entry}\n\n${block(rest === 0 ? lines : [...lines, `and ${rest} generated types`])}`
      })
      .join("\n\n"),
    types: `## Exported\n\n${await inFull(true)}\n\n## Referred to, but not exported\n\n${await inFull(false)}`,
    generated: block(sorted.filter((each) => generated.has(each)).map(digest))
  }
}
