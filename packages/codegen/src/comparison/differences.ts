import { either } from "./claims.ts"

/** A way in which we mean to differ from the independent parse. */
export interface Difference {
  readonly explanation: string
  /** The only subjects it may excuse, each of which must occur. Without them, it excuses any and must occur once. */
  readonly subjects?: ReadonlyArray<string>
  /** What the independent parse must say, given what we say. */
  readonly theirs: (ours: string) => string
}

/** Every deliberate difference from the independent parse of Bot API 10.1. */
export const DIFFERENCES: ReadonlyArray<Difference> = [
  {
    explanation: "Where the page says True we keep the literal, since false never occurs; they widen it to Boolean.",
    theirs: (ours) => either(ours.split(" or ").map((type) => (type === "True" ? "Boolean" : type)))
  },
  {
    explanation: "A String that may be an attach:// name also takes an InputFile here: the client writes the name.",
    subjects: [
      "InputMediaAnimation.media",
      "InputMediaAnimation.thumbnail",
      "InputMediaAudio.media",
      "InputMediaAudio.thumbnail",
      "InputMediaDocument.media",
      "InputMediaDocument.thumbnail",
      "InputMediaLivePhoto.media",
      "InputMediaLivePhoto.photo",
      "InputMediaPhoto.media",
      "InputMediaSticker.media",
      "InputMediaVideo.cover",
      "InputMediaVideo.media",
      "InputMediaVideo.thumbnail",
      "InputPaidMediaLivePhoto.media",
      "InputPaidMediaLivePhoto.photo",
      "InputPaidMediaPhoto.media",
      "InputPaidMediaVideo.cover",
      "InputPaidMediaVideo.media",
      "InputPaidMediaVideo.thumbnail",
      "InputProfilePhotoAnimated.animation",
      "InputProfilePhotoStatic.photo",
      "InputSticker.sticker",
      "InputStoryContentPhoto.photo",
      "InputStoryContentVideo.video"
    ].map((field) => `${field} type`),
    theirs: (ours) => ours.replace(/^InputFile or /, "")
  },
  {
    explanation: "An album may mix photos and videos, so it is an array of a union; they give a union of arrays.",
    subjects: ["sendMediaGroup.media type"],
    theirs: (ours) => ours.replace(/^Array of \((.+)\)$/, "Array of $1").replaceAll(" or ", " or Array of ")
  }
]
