// The rows whose types the page gives only in free prose. When Telegram rewords one, its digest changes and the run fails.
// The page does not say that a storage error is a string or that `getItems` gives a record: telegram-web-app.js does.
import type { Readings } from "./rows.ts"
import type { Type } from "./spec.ts"
import { boolean, callback, errorFirst, nullable, object, oneOf, string, strings } from "./types.ts"

const color = (...values: ReadonlyArray<string>): Type => ({ kind: "string", values, open: true })
const invoiceStatus = oneOf("paid", "cancelled", "failed", "pending")
const storedValue = errorFirst({ value: string })

/** Every reading of the Mini Apps page. */
export const READINGS: Readings = {
  // It is empty in an app that was opened from a keyboard button or from inline mode.
  "WebApp.initDataUnsafe": {
    digest: "ebd56611",
    field: { type: { kind: "named", name: "WebAppInitData", partial: true } }
  },
  "WebApp.isVersionAtLeast": { digest: "81313324", returns: boolean },
  "WebApp.setHeaderColor": { digest: "c00ff450", params: { color: color("bg_color", "secondary_bg_color") } },
  "WebApp.setBackgroundColor": { digest: "84cf47a5", params: { color: color("bg_color", "secondary_bg_color") } },
  "WebApp.setBottomBarColor": {
    digest: "49c6c01e",
    params: { color: color("bg_color", "secondary_bg_color", "bottom_bar_bg_color") }
  },
  "WebApp.checkHomeScreenStatus": {
    digest: "892c2325",
    params: { callback: callback({ status: oneOf("unsupported", "unknown", "added", "missed") }) }
  },
  "WebApp.switchInlineQuery": {
    digest: "d505772c",
    params: { choose_chat_types: { kind: "array", of: oneOf("users", "bots", "groups", "channels") } }
  },
  "WebApp.openLink": { digest: "7ceaf9e3", params: { options: object({ "try_instant_view?": boolean }) } },
  "WebApp.openInvoice": { digest: "b68832c1", params: { callback: callback({ status: invoiceStatus }) } },
  "WebApp.showPopup": { digest: "d3c99ad9", params: { callback: callback({ button_id: nullable(string) }) } },
  "WebApp.showScanQrPopup": { digest: "fcbb1a4b", params: { callback: callback({ text: string }, boolean) } },
  "WebApp.readTextFromClipboard": { digest: "175eb1b4", params: { callback: callback({ text: nullable(string) }) } },
  // The greater of two limits: Premium users have more room.
  "StoryShareParams.text": { digest: "afd6ed2f", field: { limit: { unit: "characters", min: 0, max: 2048 } } },
  "BottomButton.showProgress": { digest: "ada37545", params: { "leaveActive?": boolean } },
  "BottomButton.setParams": {
    digest: "9ae60233",
    params: {
      params: object({
        "icon_custom_emoji_id?": string,
        "text?": string,
        "color?": string,
        "text_color?": string,
        "has_shine_effect?": boolean,
        "position?": oneOf("left", "right", "top", "bottom"),
        "is_active?": boolean,
        "is_visible?": boolean
      })
    }
  },
  "CloudStorage.getItem": { digest: "32abbbb2", params: { callback: storedValue } },
  "CloudStorage.getItems": {
    digest: "aba5e25e",
    params: { callback: errorFirst({ values: { kind: "record", of: string } }) }
  },
  "CloudStorage.getKeys": { digest: "c8ae01fc", params: { callback: errorFirst({ keys: strings }) } },
  "BiometricManager.authenticate": {
    digest: "b541439d",
    params: { callback: callback({ result: boolean, "token?": nullable(string) }) }
  },
  "LocationManager.getLocation": {
    digest: "35aaa2a5",
    params: { callback: callback({ location: nullable({ kind: "named", name: "LocationData" }) }) }
  },
  "DeviceStorage.getItem": { digest: "717751c4", params: { callback: storedValue } },
  "SecureStorage.getItem": {
    digest: "a49d56cb",
    params: { callback: errorFirst({ value: string, can_restore: boolean }) }
  },
  "SecureStorage.restoreItem": { digest: "d747503a", params: { callback: storedValue } },
  "events.viewportChanged": { digest: "55a6cd96", payload: object({ isStateStable: boolean }) },
  "events.invoiceClosed": { digest: "bd3e9711", payload: object({ url: string, status: invoiceStatus }) },
  "events.popupClosed": { digest: "97c0f60e", payload: object({ button_id: nullable(string) }) },
  "events.biometricAuthRequested": {
    digest: "da051842",
    payload: {
      kind: "union",
      members: [
        object({ isAuthenticated: { kind: "boolean", values: [true] }, biometricToken: string }),
        object({ isAuthenticated: { kind: "boolean", values: [false] } })
      ]
    }
  }
}
