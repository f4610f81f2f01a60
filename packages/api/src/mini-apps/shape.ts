/** The fields of signed data: what each must hold, and whether it must be there. A nested Shape is a JSON object. */
export interface Shape {
  readonly [field: string]: { readonly type: "string" | "integer" | "boolean" | Shape; readonly required: boolean }
}
