const SIGNATURES: ReadonlyArray<readonly [signature: RegExp, type: string]> = [
  [/^89504e47/, "image/png"],
  [/^ffd8ff/, "image/jpeg"],
  [/^47494638/, "image/gif"],
  [/^52494646.{8}57454250/, "image/webp"],
  [/^52494646.{8}57415645/, "audio/wav"],
  [/^4f676753/, "audio/ogg"],
  [/^664c6143/, "audio/flac"],
  [/^(494433|ff[ef])/, "audio/mpeg"],
  [/^1a45dfa3/, "video/webm"],
  [/^.{8}66747970/, "video/mp4"]
]

/**
 * The type to show a file under, judged by its first bytes and never by what its sender says. No browser runs script
 * from any of these types, even if the file's blob address is opened in a tab; that is why SVG is not among them.
 */
export const mediaType = (bytes: Uint8Array): string | undefined => {
  const head = Array.from(bytes.subarray(0, 12), (byte) => byte.toString(16).padStart(2, "0")).join("")
  return SIGNATURES.find(([signature]) => signature.test(head))?.[1]
}
