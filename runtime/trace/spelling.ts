import leven from "leven";

/** The candidates that are close enough to a word to be what was meant, the closest first. */
export function nearSpellings(word: string, candidates: Iterable<string>): string[] {
  const limit = Math.min(2, Math.floor(word.length / 2.5));
  return [...new Set(candidates)]
    .map((candidate) => ({ candidate, distance: leven(word.toLowerCase(), candidate.toLowerCase()) }))
    .filter(({ distance }) => distance <= limit)
    .sort((left, right) => left.distance - right.distance)
    .map(({ candidate }) => candidate);
}
