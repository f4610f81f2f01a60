import { percentDecode } from "./utf8.ts"

/** A parameter as it came. Every kind of body reduces to a list of these. */
export type Field = readonly [name: string, value: string]

const decode = (text: string): string => percentDecode(text.replaceAll("+", " "))

/** Reads a query string or a form body. `URLSearchParams` would hide invalid UTF-8, which Telegram refuses. */
export const parseForm = (text: string): Array<Field> =>
  text
    .split("&")
    .filter((pair) => pair !== "")
    .map((pair) => {
      const equals = pair.indexOf("=")
      return equals < 0 ? [decode(pair), ""] : [decode(pair.slice(0, equals)), decode(pair.slice(equals + 1))]
    })
