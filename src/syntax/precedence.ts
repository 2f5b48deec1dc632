export enum Precedence {
  None,
  Lowest,
  Assignment,
  Conditional,
  Pipe,
  Or,
  And,
  Equality,
  Is,
  Comparison,
  BitwiseOr,
  BitwiseXor,
  BitwiseAnd,
  Shift,
  Range,
  Term,
  Factor,
  Unary,
  Call,
}

/** An assignment or a setter may only stand where nothing binds tighter than `?:`. */
export function allowsAssignment(precedence: Precedence): boolean {
  return precedence <= Precedence.Conditional;
}
