// Compares a count of nonfiling characters with the title. In doubt, it says nothing.

// Before the first filing character, these are always counted.
const OPENING = ' "([{<\xab\xbb\u201c\u201d\u201e\u2039\xbf\xa1\u2026';
const OPENING_MARKS = OPENING.replace("[", "\\[");
const OPENING_RUN = `(?:[${OPENING_MARKS}]|\\.\\.\\.|--)*`;
const CLOSING = ")\\]}>";
// A word ends at a space, or with the apostrophe or hyphen that joins it to the next.
const FIRST_WORD = new RegExp(`^${OPENING_RUN}([^\\n][^ '${CLOSING}-]*['-]?)[${CLOSING}]*${OPENING_RUN}`, "u");
const LONGEST_START = 64;
const HIGHEST_COUNT = 9;

// A diacritic counts as a character, however it is encoded.
const decomposed = (text) => translated(text.normalize("NFD"), "\u2019\u02bc\xa0", "'' ");
const comparable = (words) => words.map((each) => decomposed(each).toLowerCase());
const hasAlphanumeric = (text) => /[\p{L}\p{N}]/u.test(text);
const bareWord = stripping(`${OPENING_MARKS}.`);

// The characters before the first filing one; 0 without an initial article.
function articleLength(text, articles) {
  const [start, word] = FIRST_WORD.exec(text) ?? [];
  return word && articles.includes(word.toLowerCase()) && start !== text && size(start) <= HIGHEST_COUNT ? size(start) : 0;
}

function isException(text, length, exceptions) {
  const words = text.replace(new RegExp(`^${OPENING_RUN}`, "u"), "").toLowerCase();
  const goesOn = (each) => hasAlphanumeric(cut(words, size(each), size(each) + 1)) && hasAlphanumeric(cut(each, -1));
  if (exceptions.some((each) => words.startsWith(each) && !goesOn(each))) return true;
  // "A & P", "A B C": the first letter is a letter, not an article.
  const [first, second = " "] = characters(text).slice(length);
  return !hasAlphanumeric(first) || (/\p{Uppercase}/u.test(first) && " .".includes(second));
}

// Without `articles` the language of the title is unknown, and any break between words could be right.
function couldBeRight(text, count, articles) {
  const [last, first] = characters(text).slice(count - 1);
  if (first === undefined || OPENING.includes(first)) return false;
  const inWord = (character) => /[\p{L}\p{N}\p{M}]/u.test(character);
  if (inWord(last)) {
    // A script without letter case may join its article to the word, and an ayn or alif may be counted.
    const caseless = /\p{L}/u.test(first) && first.toLowerCase() === first.toUpperCase();
    return inWord(first) && (caseless || /\p{Lm}/u.test(last));
  }
  const skipped = cut(text, 0, count).toLowerCase();
  if (!articles || !hasAlphanumeric(skipped)) return true;
  const words = [...skipped.split(/(?<=['-])| /), ...skipped.split(new RegExp(`[${SPACE}]+`, "u"))];
  return words.some((each) => articles.includes(bareWord(each)));
}

function nonfilingFaults({ indicator, subfield, language, articles = {}, exceptions = [], origin }, indicators, codes, values, places) {
  const value = indicators[indicator - 1];
  if (!/^[0-9]$/.test(value) || !codes.includes(subfield)) return [];
  const count = Number(value);
  const own = comparable((language && entry(articles, places.at(language)?.trimEnd())) || []);
  const every = comparable(Object.values(articles).flat());
  const text = decomposed(cut(values[codes.indexOf(subfield)], 0, LONGEST_START));
  const expected = articleLength(text, count ? every : own);
  if (count === expected) return [];
  if (count ? couldBeRight(text, count, own.length ? every : null) : isException(text, expected, comparable(exceptions))) return [];
  const details = { skipped: cut(text, 0, count || expected).normalize("NFC") };
  const allowed = expected ? [`${expected}`] : [];
  const isShort = count < expected && OPENING.includes(characters(text)[count]);
  return [fault(!count ? "nonfiling-article" : isShort ? "nonfiling-short" : "nonfiling-count", { indicator, value, origin, details, allowed })];
}
