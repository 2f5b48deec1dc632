declare module "source-map/lib/source-map-generator.js" {
  import type { Position } from "source-map";

  export class SourceMapGenerator {
    constructor(options: { skipValidation: boolean });
    addMapping(mapping: { generated: Position; source?: string; original?: Position }): void;
    toJSON(): { mappings: string };
  }
}
