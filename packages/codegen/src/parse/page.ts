import { CodegenError, reading } from "../error.ts"
import type { MethodSpec, Spec, TypeSpec } from "../spec.ts"
import { isDefinition, readRows, type Vocabulary } from "./fields.ts"
import { methodKey, parseMethod } from "./methods.ts"
import { notTheApiPage, readSections, type Section } from "./sections.ts"
import { findDiscriminator, parseDefinition } from "./types.ts"

/** Reads the facts off the Bot API page. It fails naming every type and method that it cannot understand. */
export function parsePage(html: string): Spec {
  const sections = readSections(html)
  const version = readVersion(sections)
  const definitions = sections.filter(
    (section) => (section.level === 4 && /^\w+$/.test(section.title)) || section.tables.some(isDefinition)
  )
  const vocabulary: Vocabulary = {
    types: new Set(definitions.map((section) => section.title).filter(isTypeName)),
    update_kinds: readUpdateKinds(definitions),
    parse_modes: readParseModes(sections)
  }

  const types: Record<string, TypeSpec> = {}
  const methods: Record<string, MethodSpec> = {}
  const anchors = new Set<string>()
  eachOrFail(definitions, (section) => {
    const { title } = section
    if (!/^\w+$/.test(title)) throw new CodegenError("it has fields but no name. Teach parse/page.ts the layout.")
    if (anchors.has(title.toLowerCase())) throw new CodegenError("it is defined twice. Check the page.")
    anchors.add(title.toLowerCase())
    if (isTypeName(title)) types[title] = parseDefinition(section, vocabulary)
    else methods[methodKey(title)] = parseMethod(section, vocabulary)
  })
  eachOrFail(definitions, ({ title }) => {
    const type = types[title]
    if (type?.kind !== "union") return
    const discriminator = findDiscriminator(type.members, types)
    if (discriminator !== undefined) types[title] = { ...type, discriminator }
  })
  if (Object.keys(methods).length === 0) throw notTheApiPage("it defines no methods")
  return { version, parse_modes: vocabulary.parse_modes, update_kinds: vocabulary.update_kinds, types, methods }
}

function isTypeName(title: string): boolean {
  return /^[A-Z]/.test(title)
}

/** Goes on after a failure, so that one run reports all that a new release needs. */
function eachOrFail(sections: ReadonlyArray<Section>, step: (section: Section) => void): void {
  const failures: Array<string> = []
  for (const section of sections) {
    try {
      reading(section.title, () => step(section))
    } catch (error) {
      if (!(error instanceof CodegenError)) throw error
      failures.push(error.message)
    }
  }
  if (failures.length > 0) throw new CodegenError(failures.join("\n"))
}

function readVersion(sections: ReadonlyArray<Section>): string {
  // The changelog comes first on the page, newest release first.
  for (const paragraph of sections.flatMap((section) => section.paragraphs)) {
    const version = paragraph.match(/^Bot API (\d+(?:\.\d+)+)\b/)?.[1]
    if (version !== undefined) return version
  }
  throw notTheApiPage("it names no Bot API version")
}

function readUpdateKinds(definitions: ReadonlyArray<Section>): Array<string> {
  const table = definitions.find((section) => section.title === "Update")?.tables[0]
  if (table === undefined) throw notTheApiPage("it does not define Update")
  return reading("Update", () => readRows(table)).flatMap((row) => (row.required ? [] : [row.name]))
}

function readParseModes(sections: ReadonlyArray<Section>): Array<string> {
  const modes = sections
    .flatMap((section) => section.paragraphs)
    .flatMap((paragraph) => paragraph.match(/(?<=\bpass ⟨)\w+(?=⟩ in the ⟨parse_mode⟩)/g) ?? [])
  if (modes.length === 0) {
    throw new CodegenError("parse_mode: the page names no modes in the known wording. Teach parse/page.ts the new one.")
  }
  return [...new Set(modes)]
}
