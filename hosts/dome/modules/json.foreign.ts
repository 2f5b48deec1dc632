import { text } from "../engine/arguments.js";
import { JsonFault, JsonReader } from "../engine/json-reader.js";

export class Json {
  static read_(value: unknown): unknown[] {
    try {
      return [new JsonReader(text(value, "value")).value()];
    } catch (error) {
      if (error instanceof JsonFault) return [error.line, error.position, error.message];
      throw error;
    }
  }
}

export class JsonEncoder {
  static quote_(value: unknown, escapesSlashes: boolean): string {
    const quoted = JSON.stringify(text(value, "value"));
    return escapesSlashes ? quoted.replaceAll("/", "\\/") : quoted;
  }
}
