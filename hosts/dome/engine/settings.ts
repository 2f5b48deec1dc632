/** What the game has asked of its window. The platform follows it after each frame. */
export const settings = {
  title: "DOME",
  width: 640,
  height: 480,
  /** The screen's size, while the window fills it. */
  filled: undefined as { width: number; height: number } | undefined,
  color: 0,
  isFullscreen: false,
  scalesByIntegers: false,
  isLockstep: false,
  showsErrors: true,
  cursor: "arrow",
  hidesCursor: false,
  isMouseRelative: false,
  handlesText: true,
  /** Whether the game has asked for text, which brings up a phone's keyboard. */
  wantsText: false,
  textRegion: { x: 0, y: 0, height: 0 },
};

/** By DOME's name for each cursor, the one in CSS. */
export const CURSORS = new Map(
  Object.entries({
    arrow: "default",
    ibeam: "text",
    wait: "wait",
    crosshair: "crosshair",
    waitarrow: "progress",
    sizenwse: "nwse-resize",
    sizenesw: "nesw-resize",
    sizewe: "ew-resize",
    sizens: "ns-resize",
    sizeall: "move",
    no: "not-allowed",
    hand: "pointer",
  }),
);
