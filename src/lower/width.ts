import type * as js from "estree";

/** What is left of `room` columns once a node has been printed, roughly. It stops looking when none is. */
function roomAfter(node: js.Node | null, room: number): number {
  if (room < 0 || node === null) return room;
  switch (node.type) {
    case "Identifier":
      return room - node.name.length;
    case "Literal":
      return room - (node.raw?.length ?? 4);
    case "MemberExpression":
      return roomAfter(node.property, roomAfter(node.object, room - 1));
    case "CallExpression":
    case "NewExpression":
      return roomAfterAll(node.arguments, roomAfter(node.callee, room - (node.type === "NewExpression" ? 4 : 0)));
    case "BinaryExpression":
    case "LogicalExpression":
    case "AssignmentExpression":
      return roomAfter(node.right, roomAfter(node.left, room - node.operator.length - 2));
    case "UnaryExpression":
      return roomAfter(node.argument, room - node.operator.length - 1);
    case "ConditionalExpression":
      return roomAfter(node.alternate, roomAfter(node.consequent, roomAfter(node.test, room - 7)));
    case "ArrayExpression":
      return roomAfterAll(node.elements, room);
    case "ArrowFunctionExpression":
      return roomAfter(node.body, roomAfterAll(node.params, room - 4));
    case "ChainExpression":
      return roomAfter(node.expression, room - 1);
    default:
      return room - 4;
  }
}

function roomAfterAll(nodes: readonly (js.Node | null)[], room: number): number {
  let left = room;
  for (let index = 0; index < nodes.length && left >= 0; index++) left = roomAfter(nodes[index] ?? null, left - 2);
  return left;
}

export function isWiderThan(node: js.Expression, columns: number): boolean {
  return roomAfter(node, columns) < 0;
}
