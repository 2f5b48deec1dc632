import leven from "leven";

/** Two letters that have changed places are one slip, not two. */
function distanceBetween(word: string, other: string): number {
  const distance = leven(word, other);
  const at = [...word].findIndex((letter, index) => letter !== other[index]);
  const swapped = word.slice(0, at) + word.charAt(at + 1) + word.charAt(at) + word.slice(at + 2);
  return distance === 2 && swapped === other ? 1 : distance;
}

/** The candidates that are close enough to a word to be what was meant, the closest first. */
export function nearSpellings(word: string, candidates: Iterable<string>, mostSlips = 2): string[] {
  const limit = Math.min(mostSlips, Math.floor(word.length / 3));
  let near: string[] = [];
  SUGGESTIONS: near = [...new Set(candidates)]
    .filter((candidate) => Math.abs(candidate.length - word.length) <= limit)
    .map((candidate) => ({ candidate, distance: distanceBetween(word.toLowerCase(), candidate.toLowerCase()) }))
    .filter(({ distance }) => distance <= limit)
    .sort((left, right) => left.distance - right.distance)
    .map(({ candidate }) => candidate);
  return near;
}
