import wren from "wren2js/vite";

export default { plugins: [wren()] };
