import { CodegenError } from "../error.ts"
import type { MethodSpec, TypeRef } from "../spec.ts"
import { parseFields, readRows, type Vocabulary } from "./fields.ts"
import { type Section, sentences } from "./sections.ts"
import { parseType } from "./type-expression.ts"

/** A method's snake_case key. The client camel-cases it again, and Telegram ignores the case of the result. */
export function methodKey(wireName: string): string {
  if (!/^[a-z][a-zA-Z\d]*$/.test(wireName)) {
    throw new CodegenError("camel-casing a key cannot give this name back. The client would need a table of names.")
  }
  return wireName.replace(/(?<![A-Z])[A-Z]|[A-Z](?=[a-z])/g, "_$&").toLowerCase()
}

/** Reads a method's section. */
export function parseMethod(section: Section, vocabulary: Vocabulary): MethodSpec {
  const [table, ...more] = section.tables
  if (more.length > 0) throw new CodegenError("it has several tables. Teach parse/methods.ts which one counts.")
  if (table === undefined && !section.paragraphs.some((text) => /\bno parameters\b/.test(text))) {
    throw new CodegenError(
      "it has no table, and does not say that it takes no parameters. Teach parse/methods.ts the layout."
    )
  }
  return {
    wire_name: section.title,
    params: table === undefined ? {} : parseFields(readRows(table), vocabulary),
    result: parseResult(section.paragraphs, vocabulary.types)
  }
}

function parseResult(paragraphs: ReadonlyArray<string>, defined: ReadonlySet<string>): TypeRef {
  const claims = paragraphs
    .flatMap(sentences)
    .filter((sentence) => /\breturns\b(?! an error)|\b(?:is|are) returned\b/i.test(sentence))
    .map((sentence) => ({ sentence, types: typesIn(sentence) }))
    .filter(({ types }) => types.length > 0)

  const [claim] = claims
  const unreadable = (why: string) =>
    new CodegenError(`cannot tell what it returns: ${why}. Teach parse/methods.ts the wording.`)
  if (claim === undefined) throw unreadable("no sentence names a returned type")
  if (claims.some(({ types }) => types.join() !== claim.types.join())) throw unreadable("its sentences disagree")
  if (claim.types.length > 1 && !/\botherwise\b/.test(claim.sentence)) {
    throw unreadable(`one sentence names ${claim.types.join(" and ")}`)
  }
  const members = claim.types.map((type) => parseType(type, defined))
  const [first] = members
  return first !== undefined && members.length === 1 ? first : { kind: "union", members }
}

function typesIn(sentence: string): Array<string> {
  return [...sentence.matchAll(/((?:[Aa]rray of )*)⟨([A-Z]\w*)⟩/g)].map(([, arrays, name]) => `${arrays}${name}`)
}
