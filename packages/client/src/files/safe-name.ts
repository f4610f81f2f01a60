/** File systems allow 255 bytes. The rest is room for a number. */
const MAX_BYTES = 200
const MAX_EXTENSION = 16

/** Windows opens a device for these, in any folder and with any extension. */
const DEVICE = /^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³]) *(\.|$)/i

const split = (name: string): [stem: string, extension: string] => {
  const dot = name.lastIndexOf(".")
  return dot > 0 && name.length - dot <= MAX_EXTENSION ? [name.slice(0, dot), name.slice(dot)] : [name, ""]
}

const shortened = (name: string): string => {
  const [stem, extension] = split(name)
  const encoder = new TextEncoder()
  const room = new Uint8Array(MAX_BYTES - encoder.encode(extension).length)
  return stem.slice(0, encoder.encodeInto(stem, room).read) + extension
}

/** A name that is one ordinary, visible file on any system, and as close to the given one as that allows. */
export const safeName = (name: string): string => {
  const plain = name
    .slice(Math.max(name.lastIndexOf("/"), name.lastIndexOf("\\")) + 1)
    .toWellFormed()
    // Direction marks can make "gpj.exe" read as "exe.jpg", and some systems ignore the other invisible ones.
    .replace(/[\p{Cf}\p{Zl}\p{Zp}]/gu, "")
    .replace(/[\p{Cc}<>:"|?*]/gu, "_")
    // A leading dot hides a file or makes it a setting; a leading dash makes it a command's option.
    .replace(/^[\s.-]+/, "")
  // Windows drops dots and spaces at the end.
  const short = shortened(plain).replace(/[\s.]+$/, "")
  return short === "" ? "file" : DEVICE.test(short) ? `_${short}` : short
}

/** The name with a mark before its extension: `cat (2).jpg`. */
export const marked = (name: string, mark: number | string): string => split(name).join(` (${mark})`)
