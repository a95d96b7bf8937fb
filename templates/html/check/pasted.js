// Reads pasted text: a field on each line, as MarcEdit, yaz-marcdump or a catalogue shows a record.

const NAMED_LEADER = /^\s*(=?)(?:LDR|000|leader|guide)(?![0-9A-Za-z])(?:\s*:)?(.*)$/isu;
// yaz-marcdump gives the leader no tag.
const BARE_LEADER = /^\s*[0-9]{5}[a-z][^$\u2021\u01c2]{16,20}$/u;
const STARTS_WITH_DELIMITER = /^\s*[$\u2021\u01c2|]/;
// Alma and Aleph double the dollar sign, and many catalogues show a bar.
const OTHER_DELIMITER = /^\s*=?\w{3}[\s0-9#_\\]{0,8}(\$\$|\|)[0-9a-z]/;

const indentOf = (text) => /^[ \t]*/.exec(text)[0].length;

// Each has its number and its text, with the lines that it was wrapped onto.
function logicalLines(text) {
  const lines = [];
  for (const [at, own] of text.replace(/^\ufeff/, "").split(/\r\n|[\r\n]/).entries()) {
    const last = lines.at(-1);
    if (!trimmed(own)) continue;
    const isWrapped = last && (STARTS_WITH_DELIMITER.test(own) || (indentOf(own) > indentOf(last.text) && !/^\s*(=|[0-9]{3}[\s0-9#_\\]{1,8}[$\u2021\u01c2|]|00[0-9]\s)/.test(own)));
    if (isWrapped) last.text += ` ${trimmed(own)}`;
    else lines.push({ number: at + 1, text: own });
  }
  return lines;
}

function leaderIn(text) {
  const [, equals, rest] = NAMED_LEADER.exec(text) ?? (BARE_LEADER.test(text) ? [text, "", ` ${unpadded(text)}`] : []);
  const lengths = summaries().flatMap(([, each]) => each.leader_lengths);
  return rest === undefined ? undefined : controlValue(rest, equals ? 2 : 1, { content: { lengths } });
}

// Each has its lines, and may have a leader. A second leader starts the next record.
function splitRecords(text) {
  const records = [];
  for (const line of logicalLines(text)) {
    const leader = leaderIn(line.text);
    if (!records.length || (leader !== undefined && records.at(-1).leader !== undefined)) records.push({ lines: [] });
    if (leader === undefined) records.at(-1).lines.push(line);
    else Object.assign(records.at(-1), { leader, leaderLine: line.number, isDump: BARE_LEADER.test(line.text) });
  }
  return records;
}

// A line that cannot be read gives a field with its tag alone, and the text that is `unread`.
function readLine(format, { text }, isDump) {
  const tag = START.exec(text)?.[2] ?? "";
  const other = !format.table(tag)?.control && OTHER_DELIMITER.exec(text)?.[1];
  let usual = other ? text.replaceAll(other, "\u2021") : text;
  // In a dump a delimiter and its code stand between spaces, so any other dollar sign is data.
  if (isDump && /^... .. \$. /.test(text)) usual = text.slice(0, 7) + text.slice(7).replace(/(?<=[^ ])\$|\$(?!\S( |$))|(?<=\$\S )\$/g, "{dollar}");
  return readNotation(format, usual) ?? { tag, unread: text };
}
