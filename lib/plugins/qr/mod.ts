/** QR codes. */
import type { InternalPlugin } from "../../pipeline/plugin.ts";
import { qrCodeOf } from "./encode.ts";
import { QR } from "./shortcode.tsx";

export default {
  name: "qr",
  shortcodes: { qr: QR },
  services: { qrCode: qrCodeOf },
} satisfies InternalPlugin;
