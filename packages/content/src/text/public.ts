export type { FormattedText } from "@telefect/api"
