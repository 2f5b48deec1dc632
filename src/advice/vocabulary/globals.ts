// The globals of JavaScript, which the `js` module gives by name.

/** Wren has nothing like these. */
const ONLY_THERE =
  "document window navigator localStorage sessionStorage fetch requestAnimationFrame setInterval " +
  "Promise RegExp URL WebSocket Intl globalThis";
/** Wren has its own way to do a part of what these do, which suits a program that uses no JavaScript. */
const ALSO_IN_WREN = "Date JSON Set performance setTimeout";

export function isJsGlobal(name: string, usesJavaScript: boolean): boolean {
  return `${ONLY_THERE} ${usesJavaScript ? ALSO_IN_WREN : ""}`.split(" ").includes(name);
}

export function jsGlobalNote(name: string): string {
  return `${name} is a global of JavaScript. It needs: import "js" for ${name}.`;
}
