/** The size at which a layout wants a picture. With one side alone, the other follows. */
export interface PictureSize {
  /** In pixels. */
  readonly width?: number;
  /** In pixels. */
  readonly height?: number;
  /** Fills both sides and cuts off the rest, keeping this part. Without it the whole picture fits within them. */
  readonly crop?: boolean | PictureAnchor;
  /** "webp" unless it is set. An SVG stays one unless it is set. */
  readonly format?: PictureFormat;
}

/** A part of a picture. "smart" is where it is busiest. */
export type PictureAnchor =
  | "center"
  | "top"
  | "bottom"
  | "left"
  | "right"
  | "topleft"
  | "topright"
  | "bottomleft"
  | "bottomright"
  | "smart";

/** What a copy of a picture is written as. */
export type PictureFormat = "webp" | "jpeg" | "png" | "avif";
