/** The animations that any bot may add to a message in a private chat: `message_effect_id: MESSAGE_EFFECTS["🔥"]`. */
export const MESSAGE_EFFECTS = {
  "🔥": "5104841245755180586",
  "👍": "5107584321108051014",
  "👎": "5104858069142078462",
  "❤️": "5159385139981059251",
  "🎉": "5046509860389126442",
  "💩": "5046589136895476101"
} as const
