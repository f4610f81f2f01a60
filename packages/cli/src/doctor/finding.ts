/** The outcome of one check. Only `"failed"` makes the command fail. */
export type Finding = { readonly check: string; readonly detail: string } & (
  | { readonly status: "ok" | "skipped"; readonly fix?: undefined }
  | { readonly status: "note" | "warning" | "failed"; readonly fix: string }
)
