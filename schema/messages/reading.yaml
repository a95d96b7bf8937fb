# yaml-language-server: $schema=../metaschema.json
# What is wrong with how a record or a file is written. Each follows a place or a file's name.
messages:
  # A file that is not checked
  missing: {en: there is no such file., fr: ce fichier n'existe pas.}
  folder: {en: this is a folder with no file that can be read., fr: ce dossier ne contient aucun fichier lisible.}
  unreadable: {en: "the file cannot be read ({cause}).", fr: "le fichier est illisible ({cause})."}
  empty: {en: the file is empty., fr: le fichier est vide.}
  no-records: {en: the file holds no records., fr: le fichier ne contient aucune notice.}
  unimarc:
    en: this looks like UNIMARC, not MARC 21. Convert the records, or ask for them in MARC 21.
    fr: ceci semble être de l'UNIMARC, et non du MARC 21. Convertissez les notices ou demandez-les en MARC 21.
  display:
    en: this looks like a catalogue's text display of records, not a MARC file. Export them as ISO 2709, MARCXML or MarcEdit text.
    fr: ceci semble être l'affichage de notices d'un catalogue, et non un fichier MARC. Exportez-les en ISO 2709, en MARCXML ou en texte MarcEdit.
  spreadsheet:
    en: this looks like a spreadsheet, not MARC records.
    fr: ceci semble être une feuille de calcul, et non des notices MARC.
  document:
    en: this looks like a word processor's document, not MARC records.
    fr: ceci semble être un document de traitement de texte, et non des notices MARC.
  pdf: {en: "this is a PDF document, not MARC records.", fr: "ceci est un document PDF, et non des notices MARC."}
  archive:
    en: this is an archive (ZIP, tar or the like). Unpack it first; only gzip is read as it is.
    fr: ceci est une archive (ZIP, tar ou autre). Décompressez-la d'abord; seul gzip est lu tel quel.
  html:
    en: this is an HTML page, not MARC records. A download may have saved an error or sign-in page.
    fr: ceci est une page HTML, et non des notices MARC. Un téléchargement a peut-être enregistré une page d'erreur ou de connexion.
  html-titled:
    en: "this is an HTML page titled {value}, not MARC records. A download may have saved an error or sign-in page."
    fr: "ceci est une page HTML intitulée {value}, et non des notices MARC. Un téléchargement a peut-être enregistré une page d'erreur ou de connexion."
  other-xml:
    en: "this is XML that holds no MARC records. Its root element is {value}."
    fr: "ceci est du XML sans aucune notice MARC. Son élément racine est {value}."
  server-error:
    en: "this is a server's reply that holds no MARC records. It says {value}."
    fr: "ceci est la réponse d'un serveur, sans aucune notice MARC. On y lit {value}."
  escaped-records:
    en: the records in this reply are escaped as text. Ask the server for recordPacking=xml.
    fr: les notices de cette réponse sont encodées comme du texte. Demandez recordPacking=xml au serveur.
  other-json:
    en: this is JSON, but not MARC-in-JSON, whose records have a "leader" and "fields" keyed by tag.
    fr: ceci est du JSON, mais pas du MARC-in-JSON, dont les notices ont un « leader » et des « fields » ayant l'étiquette pour clé.
  json-wrapper:
    en: the records in this JSON are nested in another object. MARC-in-JSON is one record, an array of records, or a record a line.
    fr: les notices de ce JSON sont imbriquées dans un autre objet. Le MARC-in-JSON est une notice, un tableau de notices ou une notice par ligne.
  other-text:
    en: "this is text, not MARC records. It starts with {value}."
    fr: "ceci est du texte, et non des notices MARC. Il commence par {value}."
  binary:
    en: this is binary data of an unknown kind, not MARC records.
    fr: ceci est un fichier binaire de type inconnu, et non des notices MARC.
  unknown-encoding:
    en: "the XML declares the encoding {value}, which cannot be read. Save it as UTF-8."
    fr: "le XML déclare le codage {value}, qui ne peut pas être lu. Enregistrez-le en UTF-8."
  entities:
    en: the XML declares entities, which are never expanded or fetched. MARCXML needs none; remove the DOCTYPE.
    fr: le XML déclare des entités, qui ne sont jamais développées ni téléchargées. MARCXML n'en a pas besoin; retirez le DOCTYPE.
  nested-file:
    en: "the file is nested deeper than the limit of {limit} levels."
    fr: "l'imbrication du fichier dépasse la limite de {limit} niveaux."

  # Outside the records
  filler:
    en: "the file has bytes between or after its records (hexadecimal {bytes}), such as line breaks. They were passed over, but other programs may stop there."
    fr: "le fichier contient des octets entre ses notices ou après elles (hexadécimal {bytes}), comme des sauts de ligne. Ils ont été ignorés, mais d'autres logiciels pourraient s'y arrêter."
  junk:
    en: "{value} belongs to no record, and was passed over (length in bytes: {count})."
    fr: "{value} n'appartient à aucune notice et a été ignoré (longueur en octets : {count})."
  cut-off-outside:
    en: the file is cut off after a record, before its closing tag or bracket. Records may be missing.
    fr: le fichier est tronqué après une notice, avant sa balise ou son crochet de fermeture. Il peut manquer des notices.
  gzip-damaged:
    en: the gzip data is damaged or cut off. Whatever follows the damage could not be read.
    fr: les données gzip sont endommagées ou tronquées. Ce qui suit le dommage n'a pas pu être lu.
  bad-envelope:
    en: "the XML around the records is not well-formed, at {value}."
    fr: "le XML qui entoure les notices n'est pas bien formé, à {value}."
  several-roots:
    en: the XML is not well-formed, because it has more than one root element. Put the records in one collection.
    fr: le XML n'est pas bien formé, car il a plus d'un élément racine. Réunissez les notices dans une seule collection.
  json-punctuation:
    en: the JSON is not well-formed, because a comma or a bracket between records is missing or out of place.
    fr: le JSON n'est pas bien formé, car une virgule ou un crochet manque ou est de trop entre les notices.
  no-namespace:
    en: 'the file has MARCXML elements in no namespace. They were checked as usual, but other programs may need xmlns="{right}".'
    fr: 'le fichier contient des éléments MARCXML sans espace de noms. Ils ont été vérifiés normalement, mais d''autres logiciels pourraient exiger xmlns="{right}".'
  wrong-namespace:
    en: 'the file has MARCXML elements in the namespace {value}. They were checked as usual, but other programs may need xmlns="{right}".'
    fr: 'le fichier contient des éléments MARCXML dans l''espace de noms {value}. Ils ont été vérifiés normalement, mais d''autres logiciels pourraient exiger xmlns="{right}".'
  code-page:
    en: the text is not UTF-8, and was read as Windows-1252.
    fr: le texte n'est pas en UTF-8 et a été lu en Windows-1252.
  misdeclared:
    en: "the XML declares the encoding {value}, but is in {encoding}, and was read so. Other programs may refuse or garble it."
    fr: "le XML déclare le codage {value}, mais il est en {encoding} et a été lu ainsi. D'autres logiciels pourraient le refuser ou l'altérer."

  # A record in any serialization
  cut-off:
    en: "the file is cut off within this record, which was not checked (bytes present: {count})."
    fr: "le fichier est tronqué dans cette notice, qui n'a pas été vérifiée (octets présents : {count})."
  too-large:
    en: "the record is larger than the limit of {limit} MB, and was not read."
    fr: "la notice dépasse la limite de {limit} Mo et n'a pas été lue."
  too-deep:
    en: "the record is nested deeper than the limit of {limit} levels, and was not read."
    fr: "l'imbrication de la notice dépasse la limite de {limit} niveaux; elle n'a pas été lue."
  unimarc-record:
    en: this record looks like UNIMARC, not MARC 21, and was not checked.
    fr: cette notice semble être en UNIMARC, et non en MARC 21; elle n'a pas été vérifiée.
  no-leader:
    en: the record has none, and without it only --format can say which rules apply.
    fr: la notice n'en a pas; sans lui, seule l'option --format peut indiquer les règles à appliquer.
  indicators:
    en: "two indicators belong before the first subfield, but {value} stands there."
    fr: "il faut deux indicateurs avant la première sous-zone, mais on y trouve {value}."
  no-indicator: {en: '"ind{number}" is missing, or is not text.', fr: "« ind{number} » est absent ou n'est pas du texte."}

  # ISO 2709
  cut-short:
    en: "the record breaks off where the next one starts, and was not checked (bytes present: {count})."
    fr: "la notice s'interrompt là où commence la suivante et n'a pas été vérifiée (octets présents : {count})."
  no-terminator:
    en: the record terminator (hexadecimal 1D) is missing.
    fr: le caractère de fin de notice (hexadécimal 1D) est absent.
  oversize:
    en: "the record has {count} bytes, and ISO 2709 can state no more than 99,999. Shorten it, or use MARCXML."
    fr: "la notice compte {count} octets, alors que l'ISO 2709 n'en permet que 99 999. Raccourcissez-la ou utilisez MARCXML."
  length:
    en: "the record length is given as {value}, but is {right}."
    fr: "la longueur de la notice est donnée comme {value}, mais elle est de {right}."
  base:
    en: "the base address of data is given as {value}, but the data starts at {right}."
    fr: "l'adresse de base des données est donnée comme {value}, mais les données commencent à {right}."
  no-directory:
    en: "{value} is not a leader followed by a directory, so the record was not checked."
    fr: "{value} n'est pas un guide suivi d'un répertoire; la notice n'a donc pas été vérifiée."
  directory-entry:
    en: "entry {number} of the directory, {value}, is neither a tag and nine digits nor the directory's end, so the record was not checked."
    fr: "l'entrée {number} du répertoire, {value}, n'est ni une étiquette suivie de neuf chiffres ni la fin du répertoire; la notice n'a donc pas été vérifiée."
  field-misplaced:
    en: "the directory gives it length {length} and start {start}, but it has length {true_length} and start {true_start}. The fields were read by their terminators."
    fr: "le répertoire lui donne la longueur {length} et le début {start}, mais elle a la longueur {true_length} et le début {true_start}. Les zones ont été lues d'après leurs caractères de fin."
  field-in-characters:
    en: "the directory counts its characters ({length}) instead of its bytes ({true_length}), as happens when a file is converted to UTF-8 as plain text. The fields were read by their terminators."
    fr: "le répertoire compte ses caractères ({length}) au lieu de ses octets ({true_length}), comme lorsqu'un fichier est converti en UTF-8 tel un simple texte. Les zones ont été lues d'après leurs caractères de fin."
  field-lost:
    en: "the directory gives it length {length} and start {start}, where no field lies. Fields left unchecked in this record: {count}."
    fr: "le répertoire lui donne la longueur {length} et le début {start}, où ne se trouve aucune zone. Zones non vérifiées dans cette notice : {count}."
  unlisted-data:
    en: "the record has data that its directory does not list (length in bytes: {count})."
    fr: "la notice contient des données que son répertoire ne mentionne pas (longueur en octets : {count})."

  # Characters
  utf8-as-marc8:
    en: 'a blank says MARC-8, but the text is UTF-8, and was read as UTF-8. The value for UTF-8 is "a".'
    fr: "un blanc annonce du MARC-8, mais le texte est en UTF-8 et a été lu ainsi. La valeur pour l'UTF-8 est « a »."
  marc8-as-utf8:
    en: "{value} says UTF-8, but the text is not. It seems to be MARC-8, and was read as MARC-8."
    fr: "{value} annonce de l'UTF-8, mais le texte n'en est pas. Il semble être en MARC-8 et a été lu ainsi."
  bad-bytes:
    en: "hexadecimal {bytes} is no character in {encoding}."
    fr: "la valeur hexadécimale {bytes} n'est pas un caractère en {encoding}."
  bad-bytes-throughout:
    en: "this is the first of {count} fields that are not valid {encoding}. The record may be in another encoding, such as a Windows code page."
    fr: "c'est la première de {count} zones qui ne sont pas du {encoding} valide. La notice est peut-être dans un autre codage, comme une page de codes Windows."
  bad-escape:
    en: "hexadecimal {bytes} is no escape sequence of MARC-8."
    fr: "la valeur hexadécimale {bytes} n'est pas une séquence d'échappement du MARC-8."
  lone-diacritic:
    en: it ends with a MARC-8 diacritic, which has no letter after it.
    fr: le texte se termine par un signe diacritique MARC-8 qu'aucune lettre ne suit.
  control-character:
    en: "it holds the invisible character {character}, which MARC 21 does not allow in data."
    fr: "on y trouve le caractère invisible {character}, que MARC 21 ne permet pas dans les données."
  surrogate:
    en: "it holds {character}, which is half of a UTF-16 pair and no character."
    fr: "on y trouve {character}, qui est la moitié d'une paire UTF-16 et non un caractère."

  # XML
  xml-syntax:
    en: "the XML is not well-formed near {value}, so the record was not checked."
    fr: "le XML n'est pas bien formé près de {value}; la notice n'a donc pas été vérifiée."
  xml-mismatch:
    en: "the XML is not well-formed near {value}: an end tag does not match its start tag. The record was not checked."
    fr: "le XML n'est pas bien formé près de {value} : une balise fermante ne correspond pas à la balise ouvrante. La notice n'a pas été vérifiée."
  xml-ampersand:
    en: "the XML is not well-formed near {value}: an ampersand must be written &amp;. The record was not checked."
    fr: "le XML n'est pas bien formé près de {value} : l'esperluette doit s'écrire &amp;. La notice n'a pas été vérifiée."
  xml-entity:
    en: "the XML has an entity near {value}, and entities are never expanded. Write the character itself. The record was not checked."
    fr: "le XML contient une entité près de {value}, et les entités ne sont jamais développées. Écrivez le caractère lui-même. La notice n'a pas été vérifiée."
  no-start-tag:
    en: the record has no start tag, <record>, and was not checked.
    fr: la notice n'a pas de balise ouvrante, <record>, et n'a pas été vérifiée.
  no-end-tag:
    en: the record has no end tag, </record>, and was not checked.
    fr: la notice n'a pas de balise fermante, </record>, et n'a pas été vérifiée.
  unknown-element:
    en: "the element {value} has no place in <{parent}>."
    fr: "l'élément {value} n'a pas sa place dans <{parent}>."
  stray-text:
    en: "the text {value} stands directly in <{parent}>, and was not checked."
    fr: "le texte {value} se trouve directement dans <{parent}> et n'a pas été vérifié."
  no-tag:
    en: 'a <{element}> has no "tag", and was not checked.'
    fr: "un élément <{element}> n'a pas d'attribut « tag » et n'a pas été vérifié."
  second-leader:
    en: "the record has a second one, {value}."
    fr: "la notice en a un deuxième, {value}."

  # JSON
  json-syntax:
    en: "the JSON is not well-formed near {value}, so the record was not checked."
    fr: "le JSON n'est pas bien formé près de {value}; la notice n'a donc pas été vérifiée."
  repeated-key:
    en: "the key {value} occurs twice in one object, and only the last was read."
    fr: "la clé {value} figure deux fois dans un même objet; seule la dernière a été lue."

  # Mnemonic text
  mrk-line:
    en: "the line {value} does not start with =, a tag and two spaces, and was not checked."
    fr: "la ligne {value} ne commence pas par =, une étiquette et deux espaces; elle n'a pas été vérifiée."
