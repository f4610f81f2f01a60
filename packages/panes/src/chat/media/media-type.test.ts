import { expect, it } from "vitest"
import { mediaType } from "./media-type.ts"

it.each([
  ["\x89PNG\r\n\x1a\n", "image/png"],
  ["\xff\xd8\xff\xe0", "image/jpeg"],
  ["RIFF1234WEBP", "image/webp"],
  ["RIFF1234WAVE", "audio/wav"],
  ["\0\0\0 ftypisom", "video/mp4"],
  ["GIF89a<script>", "image/gif"],
  ['<svg xmlns="http://www.w3.org/2000/svg"/>', undefined],
  ["<!doctype html>", undefined],
  ["%PDF-1.7", undefined],
  ["", undefined]
])("a file that begins with %j is shown as %s", (head, type) => {
  expect(mediaType(Buffer.from(head, "latin1"))).toBe(type)
})
