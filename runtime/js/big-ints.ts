// A BigInt that stays one, where it would become a Num.
import type { Value } from "../core/object.js";
import { abort } from "../fibers/abort.js";
import { attempt } from "../interop/call-js.js";
import { isJsValue, JsObject } from "./objects.js";

function operandOf(value: Value): bigint {
  if (value instanceof JsBigInt) return value.jsValue;
  return Number.isInteger(value) ? BigInt(value as number) : abort("Right operand must be a BigInt or an integer.");
}

export class JsBigInt extends JsObject {
  declare readonly jsValue: bigint;

  override identity(): number {
    return Number(BigInt.asUintN(48, this.jsValue));
  }

  $neg(): Value {
    return new JsBigInt(-this.jsValue);
  }
  $add(other: Value): Value {
    return new JsBigInt(this.jsValue + operandOf(other));
  }
  $sub(other: Value): Value {
    return new JsBigInt(this.jsValue - operandOf(other));
  }
  $mul(other: Value): Value {
    return new JsBigInt(this.jsValue * operandOf(other));
  }
  $div(other: Value): Value {
    return new JsBigInt(attempt(() => this.jsValue / operandOf(other)));
  }
  $mod(other: Value): Value {
    return new JsBigInt(attempt(() => this.jsValue % operandOf(other)));
  }
  $lt(other: Value): boolean {
    return this.jsValue < operandOf(other);
  }
  $gt(other: Value): boolean {
    return this.jsValue > operandOf(other);
  }
  $le(other: Value): boolean {
    return this.jsValue <= operandOf(other);
  }
  $ge(other: Value): boolean {
    return this.jsValue >= operandOf(other);
  }
  $get_toNum(): number {
    return Number(this.jsValue);
  }
}

export function keepBigInt(value: bigint): JsBigInt {
  return new JsBigInt(value);
}

export function toBigInt(value: Value): JsBigInt {
  if (typeof value !== "string" && typeof value !== "number" && !(value instanceof JsBigInt)) {
    abort("Argument must be an integer, or its digits in a string.");
  }
  return keepBigInt(attempt(() => BigInt(isJsValue(value) ? value.jsValue : value)));
}
