// JavaScript calls Wren, which calls JavaScript:
//   node --import wren2js/register examples/javascript/app.js
import { Inventory } from "./inventory.wren";

const shop = Inventory.new();
shop.add("crème", 2.5);
shop.add("kettle", 1200);
console.log(`${[...shop].join(" and ")}: ${shop.total}`);
