/** How each part of a report is shown. The frame is the position, the gutter and the stack trace. */
export type Palette = Record<"error" | "warning" | "advice" | "frame", (text: string) => string>;

const asItIs = (text: string): string => text;
const styled = (style: string) => (text: string) => `\x1b[${style}m${text}\x1b[0m`;

export const PLAIN: Palette = { error: asItIs, warning: asItIs, advice: asItIs, frame: asItIs };

export const COLOURED: Palette = {
  error: styled("1;31"),
  warning: styled("1;33"),
  advice: styled("36"),
  frame: styled("2"),
};
