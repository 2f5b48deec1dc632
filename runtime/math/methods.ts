import { include } from "../core/classes.js";
import { NumBox } from "../core/num.js";
import type { Value } from "../core/object.js";
import { expectNumber } from "../core/validate.js";
import { exp, log } from "./exponentials.js";
import { power } from "./power.js";
import { cos, sin } from "./trigonometry.js";

/** @wren Num @listed MATH_SIGNATURES */
class MathMethods extends NumBox {
  /** The sine of this many radians. */
  $get_sin(): number {
    return sin(this.value);
  }
  /** The cosine of this many radians. */
  $get_cos(): number {
    return cos(this.value);
  }
  /** e to this power. */
  $get_exp(): number {
    return exp(this.value);
  }
  /** The logarithm to base e. */
  $get_log(): number {
    return log(this.value);
  }
  /** This number to a power. */
  pow_1(exponent: Value): number {
    return power(this.value, expectNumber(exponent, "Power value"));
  }
}

/** A module that sends one of these calls this first. The bundle of any other program leaves this folder out. */
export function includeMath(): void {
  if (!Object.hasOwn(NumBox.prototype, "pow_1")) include(NumBox.prototype, MathMethods);
}
