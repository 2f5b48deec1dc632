// `node --import wren2js/register app.js`
import { register } from "node:module";

register("./loader-hooks.js", import.meta.url);
