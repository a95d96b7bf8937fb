// Input conventions, whose breach is a notice.

function textFaults({ look_at: lookAt, of, matches: wanted, avoids, origin }, codes, values) {
  let indexes = indexesOf(codes, of);
  if (lookAt === "last") indexes = indexes.slice(-1);
  if (lookAt === "before") indexes = indexes.filter(Boolean).map((index) => index - 1);
  const departs = (value) =>
    (wanted !== undefined && !matches(wanted, value)) || (avoids !== undefined && matches(avoids, value));
  return indexes
    .filter((index) => departs(values[index]))
    .map((index) => fault("convention", { value: values[index], subfield: codes[index], index, origin }));
}

// Before the first filing character, these are always counted.
const OPENING = ' "([{<\xab\xbb\u201c\u201d\u201e\u2039\xbf\xa1\u2026';
const OPENING_RUN = `(?:[${OPENING.replace("[", "\\[")}]|\\.\\.\\.|--)*`;
// A word ends at a space, or with the apostrophe or hyphen that joins it to the next.
const FIRST_WORD = new RegExp(`^${OPENING_RUN}([^\\n][^ '-]*['-]?)${OPENING_RUN}`, "u");
const LONGEST_START = 64;
const HIGHEST_COUNT = 9;

// A diacritic counts as a character, however it is encoded.
const decomposed = (text) => translated(text.normalize("NFD"), "\u2019\u02bc\xa0", "'' ");

// The characters before the first filing one; 0 without an initial article.
function articleLength(text, articles) {
  const [start, word] = FIRST_WORD.exec(text) ?? [];
  const isArticle = word && articles.some((each) => decomposed(each).toLowerCase() === word.toLowerCase());
  return isArticle && start !== text && size(start) <= HIGHEST_COUNT ? size(start) : 0;
}

// The language of the title is unknown, so any break between words could be right.
function couldBeRight(text, count) {
  const [last, first] = characters(text).slice(count - 1);
  if (first === undefined || OPENING.includes(first)) return false;
  const inWord = (character) => /[\p{L}\p{N}\p{M}]/u.test(character);
  if (!inWord(last)) return true;
  // A script without letter case may join its article to the word, and an ayn or alif may be counted.
  const caseless = /\p{L}/u.test(first) && first.toLowerCase() === first.toUpperCase();
  return inWord(first) && (caseless || /\p{Lm}/u.test(last));
}

function nonfilingFaults({ indicator, subfield, articles = {}, origin }, indicators, codes, values) {
  const value = indicators[indicator - 1];
  if (!/^[1-9]$/.test(value) || !codes.includes(subfield)) return [];
  const count = Number(value);
  const text = decomposed(cut(values[codes.indexOf(subfield)], 0, LONGEST_START));
  const expected = articleLength(text, Object.values(articles).flat());
  if (count === expected || couldBeRight(text, count)) return [];
  const details = { skipped: cut(text, 0, count).normalize("NFC") };
  return [fault("nonfiling-count", { indicator, value, origin, details, allowed: expected ? [`${expected}`] : [] })];
}

const conventionFaults = (convention, indicators, codes, values) =>
  convention.look_at ? textFaults(convention, codes, values) : nonfilingFaults(convention, indicators, codes, values);
