import { API_PAGE, type Field, type Limit } from "../spec.ts"

/** A doc comment with one line for each text. */
export function docComment(...lines: ReadonlyArray<string>): string {
  const safe = lines.map((line) => line.replaceAll("*/", "*\\/"))
  return safe.length === 1 ? `/** ${safe.join("")} */` : `/**\n${safe.map((line) => ` * ${line}\n`).join("")} */`
}

/** The tag that links a type or method to Telegram's description of it. */
export function seeTag(name: string): string {
  return `@see ${API_PAGE}#${name.toLowerCase()}`
}

/** What a field's TypeScript type cannot say. */
export function fieldFacts(field: Field): Array<string> {
  const facts = [
    field.type.kind === "integer" && "Integer.",
    field.takes_file && (field.type.kind === "file" ? "A file to upload." : "A file to upload, or a reference to one."),
    field.limit && limitFact(field.limit),
    field.default !== undefined && `Default: \`${JSON.stringify(field.default)}\`.`
  ].filter((fact) => typeof fact === "string")
  return facts.length === 0 ? [] : [facts.join(" ")]
}

function limitFact({ unit, min, max, after_entities_parsing, also = [] }: Limit): string {
  if (unit === "value") return `Range: ${min} to ${max}${also.map((value) => `, or ${value}`).join("")}.`
  return `Length: ${min} to ${max} ${unit}${after_entities_parsing ? ", not counting markup" : ""}.`
}
