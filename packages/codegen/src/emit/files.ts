import type { Spec } from "../spec.ts"
import { emitConstants } from "./constants.ts"
import { emitDeclarations } from "./declarations.ts"
import { emitSchemas } from "./schemas.ts"
import { emitSpecJson } from "./spec-json.ts"
import { emitTable, emitTypeNames } from "./table.ts"

/** Where the spec is kept, from the repository's root. */
export const SPEC_FILE = "packages/codegen/spec.json"

/** The folder that the generator owns, from the repository's root. Anything else in it is stale. */
export const GENERATED_FOLDER = "packages/api/src/generated"

/** The text of every generated file, by its path from the repository's root. */
export function emitFiles(spec: Spec): ReadonlyMap<string, string> {
  return new Map([
    [SPEC_FILE, emitSpecJson(spec)],
    [`${GENERATED_FOLDER}/types.ts`, emitDeclarations(spec)],
    [`${GENERATED_FOLDER}/constants.ts`, emitConstants(spec)],
    [`${GENERATED_FOLDER}/type-names.ts`, emitTypeNames(spec)],
    [`${GENERATED_FOLDER}/table.ts`, emitTable(spec)],
    [`${GENERATED_FOLDER}/schemas.ts`, emitSchemas(spec)]
  ])
}
